package org.hearken.app.selftest;

import org.hearken.stimulus.text.Messages;

/** One measured figure, against its limits. */
public record Check(Quantity quantity, double value) {
  public TestVerdict verdict() {
    return value >= quantity.least && value <= quantity.most
        ? TestVerdict.PASSED
        : TestVerdict.FAILED;
  }

  /** The value with its unit. */
  public String text() {
    return quantity.text(value);
  }

  /** What failing means, and what to do about it. */
  String remedy() {
    return Messages.of(quantity.name() + ".remedy");
  }
}

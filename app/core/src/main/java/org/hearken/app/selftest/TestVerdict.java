package org.hearken.app.selftest;

import java.util.Comparator;
import java.util.stream.Stream;
import org.hearken.stimulus.text.Messages;

/** How a figure, a step or the whole test came out, from best to worst. */
public enum TestVerdict {
  PASSED,
  INCOMPLETE,
  FAILED;

  public String text() {
    return Messages.of("verdict." + name());
  }

  /** The worst; of none at all, incomplete. */
  static TestVerdict worst(Stream<TestVerdict> verdicts) {
    return verdicts.max(Comparator.naturalOrder()).orElse(INCOMPLETE);
  }
}

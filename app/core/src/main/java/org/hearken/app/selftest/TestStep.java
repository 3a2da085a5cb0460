package org.hearken.app.selftest;

import org.hearken.stimulus.text.Messages;

/** The steps, in the order that needs the fewest changes of fixture. */
public enum TestStep {
  NOISE,
  CUT_OFFS,
  LINEARITY,
  ARTIFICIAL_PATIENT;

  public String title() {
    return Messages.of(name() + ".title");
  }

  /** What to plug in. */
  public String instruction() {
    return Messages.of(name() + ".instruction");
  }

  public String method() {
    return Messages.of(name() + ".method");
  }
}

package org.hearken.app.selftest;

/** The steps, in the order that needs the fewest changes of fixture. */
public enum TestStep {
  NOISE,
  CUT_OFFS,
  LINEARITY,
  ARTIFICIAL_PATIENT;

  public String title() {
    return Words.of(name() + ".title");
  }

  /** What to plug in. */
  public String instruction() {
    return Words.of(name() + ".instruction");
  }

  public String method() {
    return Words.of(name() + ".method");
  }
}

package org.hearken.patients;

/** Skin contact of the two measured electrodes. The ground carries the test signal. */
public record Impedances(double activeKOhm, double referenceKOhm) {
  /** Readings stop here: the electrode is as good as off. */
  public static final double OPEN_KOHM = 200;

  private static final double GOOD_BELOW_KOHM = 5;
  private static final double ACCEPTABLE_BELOW_KOHM = 10;
  private static final double BALANCED_WITHIN_KOHM = 2;

  /** How well an electrode touches the skin. */
  public enum Verdict {
    GOOD,
    ACCEPTABLE,
    POOR
  }

  public Verdict activeVerdict() {
    return verdict(activeKOhm, referenceKOhm);
  }

  public Verdict referenceVerdict() {
    return verdict(referenceKOhm, activeKOhm);
  }

  public boolean anyPoor() {
    return activeVerdict() == Verdict.POOR || referenceVerdict() == Verdict.POOR;
  }

  /** Of an unbalanced pair the higher one is marked down, since that is the one to work on. */
  private static Verdict verdict(double own, double other) {
    if (!(own < ACCEPTABLE_BELOW_KOHM)) {
      return Verdict.POOR;
    }
    return own < GOOD_BELOW_KOHM && own - other <= BALANCED_WITHIN_KOHM
        ? Verdict.GOOD
        : Verdict.ACCEPTABLE;
  }
}

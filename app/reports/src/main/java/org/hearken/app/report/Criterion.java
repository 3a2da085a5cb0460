package org.hearken.app.report;

import java.util.List;
import java.util.Optional;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Look;
import org.hearken.analysis.RunResult;
import org.jspecify.annotations.Nullable;

/** The tests that can find a response. Either may, so a present run can have one large p. */
public enum Criterion {
  HOTELLING,
  TEMPLATE;

  /**
   * The test that made a run present: Hotelling's where both did. Empty for any other outcome, and
   * for merged runs, which have no test of their own.
   */
  public static Optional<Criterion> met(RunResult result) {
    return lastLook(result)
        .filter(look -> result.decision() == Decision.PRESENT)
        .map(
            look -> look.templateP() == null || look.p() < look.boundaryP() ? HOTELLING : TEMPLATE);
  }

  public boolean decided(RunResult result) {
    return met(result).equals(Optional.of(this));
  }

  /** Null where this test was not made. */
  public @Nullable Double p(RunResult result) {
    return this == HOTELLING ? result.p() : lastLook(result).map(Look::templateP).orElse(null);
  }

  /** The p that this test had to fall below at the last look. Null where it was not made. */
  @Nullable Double limit(RunResult result) {
    return lastLook(result)
        .map(
            look -> this == HOTELLING ? Double.valueOf(look.boundaryP()) : look.templateBoundaryP())
        .orElse(null);
  }

  private static Optional<Look> lastLook(RunResult result) {
    List<Look> looks = result.looks();
    return looks.isEmpty() ? Optional.empty() : Optional.of(looks.get(looks.size() - 1));
  }
}

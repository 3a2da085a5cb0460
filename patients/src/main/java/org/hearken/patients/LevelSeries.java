package org.hearken.patients;

import java.util.Comparator;
import java.util.List;
import org.hearken.analysis.Decision;
import org.hearken.stimulus.Stimulus;

/**
 * The runs of one sound in one ear, loudest first, and what counts at each level.
 *
 * <p>One run in twenty is present by chance. So a present that no louder level supports counts only
 * once it is repeated, or an audiologist has vouched for it.
 */
public record LevelSeries(List<Run> runs) {
  public LevelSeries {
    runs = runs.stream().sorted(Comparator.comparingDouble(run -> -level(run))).toList();
  }

  /** Those of the runs that differ from this stimulus in level or masking alone, and count. */
  public static LevelSeries of(List<Run> all, Stimulus stimulus) {
    return new LevelSeries(
        ContinuedRuns.counted(
            all.stream().filter(run -> run.stimulus().sameSound(stimulus)).toList()));
  }

  /** Quietest first, each once. */
  public List<Double> levels() {
    return runs.stream().map(LevelSeries::level).distinct().sorted().toList();
  }

  /** The levels that count as this, quietest first. */
  public List<Double> levels(Decision outcome) {
    return levels().stream().filter(level -> outcome(level) == outcome).toList();
  }

  public List<Run> at(double level) {
    return runs.stream().filter(run -> level(run) == level).toList();
  }

  /** What counts at a level. A present that needs a repeat is inconclusive. */
  Decision outcome(double level) {
    long present = count(level, Decision.PRESENT);
    long absent = count(level, Decision.ABSENT);
    if (present > absent && (confirmed(level) || supported(level))) {
      return Decision.PRESENT;
    }
    return absent > present && present < 2 && !vouchedFor(level)
        ? Decision.ABSENT
        : Decision.INCONCLUSIVE;
  }

  public boolean needsRepeat(double level) {
    return count(level, Decision.PRESENT) > 0 && outcome(level) == Decision.INCONCLUSIVE;
  }

  private boolean confirmed(double level) {
    return count(level, Decision.PRESENT) > 1 || vouchedFor(level);
  }

  private boolean vouchedFor(double level) {
    return at(level).stream()
        .anyMatch(run -> run.review().overrule() != null && run.decision() == Decision.PRESENT);
  }

  /** A louder present is no support where a louder absent casts doubt on it. */
  private boolean supported(double level) {
    boolean louderPresent = false;
    for (double louder : levels().stream().filter(other -> other > level).toList()) {
      long lead = count(louder, Decision.PRESENT) - count(louder, Decision.ABSENT);
      if (lead > 0 && confirmed(louder)) {
        return true;
      }
      if (lead <= 0 && count(louder, Decision.ABSENT) > 0) {
        return false;
      }
      louderPresent |= lead > 0;
    }
    return louderPresent;
  }

  private long count(double level, Decision decision) {
    return at(level).stream().filter(run -> run.decision() == decision).count();
  }

  private static double level(Run run) {
    return run.stimulus().level().value();
  }
}

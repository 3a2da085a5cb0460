package org.hearken.patients;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.Evidence;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.stimulus.DbHl;

/**
 * Reads a threshold from a point's runs. What a search gave stands only while they bear it out.
 *
 * @param searched inconclusive where no search has given anything
 */
record RunReading(PointRuns runs, Estimate searched, double correctionDb) {
  /** With a wider gap under the response, the threshold could be far better than it seems. */
  private static final double WIDEST_BRACKET_DB = 20;

  Estimate estimate() {
    LevelTally tally = runs.tally();
    Optional<Double> quietest =
        tally.heard().stream().filter(level -> counts(level, tally)).findFirst();
    if (quietest.isEmpty()) {
      return withoutResponse(tally);
    }
    double level = quietest.get();
    if (!tally.confirms(level)
        && searched instanceof Estimate.Found model
        && stands(model, level)) {
      double nearest =
          tally.heard().stream()
              .filter(db -> db >= model.correctedDbEhl())
              .findFirst()
              .orElse(level);
      return new Estimate.Found(new DbHl(nearest), model.correctedDbEhl(), model.interval());
    }
    return tally.bracketed(WIDEST_BRACKET_DB, level)
        ? Estimate.Found.bracketed(new DbHl(level), correctionDb)
        : Estimate.Found.noWorseThan(new DbHl(level));
  }

  /**
   * The rule under which format 1's sessions were reported and signed: a search's result stood
   * whatever came after it, and the operator's own runs needed an absent one below.
   */
  static Estimate inFormat1(LevelSeries own, double correctionDb) {
    List<Double> present = own.levels(Decision.PRESENT);
    List<Double> absent = own.levels(Decision.ABSENT);
    if (present.isEmpty()) {
      return noResponse(own);
    }
    return !absent.isEmpty() && Collections.max(absent) < present.get(0)
        ? new Estimate.Found(new DbHl(present.get(0)), present.get(0) - correctionDb, null)
        : new Estimate.Inconclusive();
  }

  /**
   * A search has weighed its own runs, and a lone response that it did not believe is no threshold.
   */
  private boolean counts(double level, LevelTally tally) {
    double believedDb =
        searched instanceof Estimate.Found found
            ? found.measured().value()
            : Double.POSITIVE_INFINITY;
    LevelSeries series = new LevelSeries(runs.runs());
    boolean operators =
        series.at(level).stream()
            .anyMatch(run -> PointRuns.byOperator(run) && run.decision() == Decision.PRESENT);
    return level == believedDb
        || (series.outcome(level) == Decision.PRESENT
            && (level > believedDb || operators || tally.count(level, Decision.PRESENT) > 1));
  }

  private boolean stands(Estimate.Found model, double quietestDb) {
    return model.interval() != null
        && quietestDb >= model.correctedDbEhl()
        && quietestDb - model.correctedDbEhl() <= Evidence.MOST_BELOW_RESPONSE_DB
        && runs.against(model).stream()
            .noneMatch(one -> one.kind() == ThresholdConflict.Kind.ABSENT_ABOVE);
  }

  private Estimate withoutResponse(LevelTally tally) {
    if (searched instanceof Estimate.NoResponse none
        && tally.count(none.loudest().value(), Decision.ABSENT) > 0) {
      double loudest =
          tally.levels().stream().filter(tally::absent).reduce(none.loudest().value(), Math::max);
      return new Estimate.NoResponse(new DbHl(loudest));
    }
    // A search that was stopped on its way up has shown nothing about the loudest levels.
    return runs.operatorTookPart()
        ? noResponse(new LevelSeries(runs.runs()))
        : new Estimate.Inconclusive();
  }

  /** Absent at a quiet level says little while a louder one is undecided. */
  private static Estimate noResponse(LevelSeries series) {
    List<Double> levels = series.levels();
    boolean none =
        !levels.isEmpty()
            && series.outcome(Collections.max(levels)) == Decision.ABSENT
            && series.levels(Decision.PRESENT).isEmpty()
            && levels.stream().noneMatch(series::needsRepeat);
    return none
        ? new Estimate.NoResponse(new DbHl(Collections.max(levels)))
        : new Estimate.Inconclusive();
  }
}

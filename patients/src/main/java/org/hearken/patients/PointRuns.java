package org.hearken.patients;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.Evidence;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** The runs that count at one point of the audiogram, and what in them contradicts a threshold. */
record PointRuns(List<Run> runs) {
  /** What is assumed of an ear that nothing is known about: the worst case for cross-hearing. */
  static final double NORMAL_HEARING_DB_HL = 0;

  static PointRuns of(List<Run> all, AudiogramPoint point) {
    List<Run> here =
        new LevelSeries(
                ContinuedRuns.counted(
                    all.stream().filter(run -> point.holds(run.stimulus())).toList()))
            .runs();
    return new PointRuns(here.stream().filter(run -> !shadow(run, here)).toList());
  }

  /** Merged runs count as they are shown: as inconclusive if they disagree. */
  LevelTally tally() {
    LevelTally tally = new LevelTally();
    for (List<Run> group : MergedRuns.groups(runs)) {
      Decision first = group.get(0).decision();
      boolean agree = group.stream().allMatch(run -> run.decision() == first);
      // One judgement of a merged trace is not a repeat.
      long own = group.stream().filter(run -> run.result().decision() == first).count();
      for (int i = 0; i < (agree ? Math.max(1, own) : 1); i++) {
        tally.add(level(group.get(0)), agree ? first : Decision.INCONCLUSIVE);
      }
    }
    return tally;
  }

  List<ThresholdConflict> against(Estimate estimate) {
    LevelTally tally = tally();
    List<ThresholdConflict> conflicts = new ArrayList<>();
    BiConsumer<ThresholdConflict.Kind, Double> add =
        (kind, db) -> conflicts.add(new ThresholdConflict(kind, db));
    if (estimate instanceof Estimate.Found found) {
      double response = found.measured().value();
      double ehl = found.correctedDbEhl();
      // A bracket says that nothing under its response is heard, and a model nothing under its
      // value.
      boolean modelled = found.interval() != null;
      double heardFrom =
          modelled
              ? Math.min(response, Math.nextUp(ehl + Evidence.MOST_BELOW_ABSENT_DB))
              : response;
      if (!tally.present(response) && !tally.unheard().contains(response)) {
        add.accept(ThresholdConflict.Kind.RESPONSE_MISSING, response);
      }
      tally.unheard().stream()
          .filter(db -> db >= heardFrom)
          .forEach(db -> add.accept(ThresholdConflict.Kind.ABSENT_ABOVE, db));
      if (!found.atMost()) {
        tally
            .straysBelow(modelled ? ehl : response)
            .forEach(db -> add.accept(ThresholdConflict.Kind.RESPONSE_BELOW, db));
      }
      if (response - ehl > Evidence.MOST_BELOW_RESPONSE_DB) {
        add.accept(ThresholdConflict.Kind.TOO_FAR_BELOW, response);
      }
    } else if (estimate instanceof Estimate.NoResponse none) {
      double loudest = none.loudest().value();
      if (tally.count(loudest, Decision.ABSENT) == 0) {
        add.accept(ThresholdConflict.Kind.ABSENCE_MISSING, loudest);
      }
      tally
          .straysBelow(Math.nextUp(loudest))
          .forEach(db -> add.accept(ThresholdConflict.Kind.RESPONSE_BELOW, db));
    }
    return List.copyOf(conflicts);
  }

  /** Whether the runs that decided this way at a level were masked, or any of them. */
  boolean maskedAt(double levelDb, Decision decision) {
    return runs.stream()
        .anyMatch(run -> level(run) == levelDb && run.decision() == decision && masked(run));
  }

  /**
   * Whether the masked responses at a level all had too little noise to keep the other ear out,
   * even through an insert and a sound middle ear.
   */
  boolean undermaskedAt(double levelDb, double otherEarDbHl) {
    List<Stimulus.Tone> masked =
        runs.stream()
            .filter(run -> level(run) == levelDb && run.decision() == Decision.PRESENT)
            .filter(PointRuns::masked)
            .flatMap(run -> run.stimulus().asTone().stream())
            .toList();
    return !masked.isEmpty()
        && Masking.couldCross(masked.get(0), Transducer.INSERT, otherEarDbHl)
        && masked.stream().noneMatch(tone -> Masking.keepsOut(tone, Transducer.INSERT, 0));
  }

  /** Whether a person chose a run here, or decided one. */
  boolean operatorTookPart() {
    return runs.stream().anyMatch(PointRuns::byOperator);
  }

  static boolean byOperator(Run run) {
    return !run.automatic() || run.review().overrule() != null;
  }

  static boolean masked(Run run) {
    return run.stimulus().masker() != null;
  }

  static boolean couldBeShadow(Run run) {
    return !masked(run)
        && run.decision() == Decision.PRESENT
        && run.stimulus() instanceof Stimulus.Tone tone
        && Masking.couldCross(tone.transducer(), tone.level(), NORMAL_HEARING_DB_HL);
  }

  /**
   * Whether masking has put an unmasked response down to the other ear. A search leaves the masker
   * off where it is sure of the ear, so for its runs that takes a masked absent at least as loud.
   */
  private static boolean shadow(Run run, List<Run> here) {
    return couldBeShadow(run)
        && here.stream()
            .filter(PointRuns::masked)
            .anyMatch(
                other ->
                    (!run.automatic() && !other.automatic())
                        || (other.decision() == Decision.ABSENT && level(other) >= level(run)));
  }

  private static double level(Run run) {
    return run.stimulus().level().value();
  }
}

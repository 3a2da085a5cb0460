package org.hearken.app.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hearken.analysis.Decision;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;

/** The runs of one ear at one frequency, loudest first, and what they add up to. */
record LevelSeries(Ear ear, int hz, List<Run> runs) {
  static LevelSeries of(List<Run> all, Ear ear, int hz) {
    return new LevelSeries(
        ear,
        hz,
        all.stream()
            .filter(run -> run.ear() == ear && run.hz() == hz)
            .sorted(Comparator.comparingDouble(run -> -run.level().value()))
            .toList());
  }

  static List<Integer> frequenciesHz(List<Run> all) {
    return all.stream().map(Run::hz).distinct().sorted().toList();
  }

  /** The level of each run with this decision, quietest first. */
  List<Double> levels(Decision decision) {
    return runs.stream()
        .filter(run -> run.result().decision() == decision)
        .map(run -> run.level().value())
        .sorted()
        .toList();
  }

  Optional<Double> lowestPresent() {
    return levels(Decision.PRESENT).stream().findFirst();
  }

  /** One response with neither a louder one nor a repeat behind it, which may well be chance. */
  boolean unsupported() {
    return levels(Decision.PRESENT).size() == 1;
  }

  /** Absent levels at or above the lowest response, other than those that were present twice. */
  List<Double> contradictions() {
    List<Double> present = levels(Decision.PRESENT);
    if (present.isEmpty()) {
      return List.of();
    }
    return levels(Decision.ABSENT).stream()
        .filter(level -> level >= present.get(0) && Collections.frequency(present, level) < 2)
        .toList();
  }

  boolean needsRepeat() {
    return unsupported() || !contradictions().isEmpty();
  }

  boolean needsRepeat(Run run) {
    return needsRepeat()
        && run.result().decision() == Decision.PRESENT
        && lowestPresent().equals(Optional.of(run.level().value()));
  }
}

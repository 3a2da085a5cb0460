package org.hearken.app.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.function.Function;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.DroppedSweep;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.stimulus.Stimulus;

/** Answers a programme with a sine of a chosen size in white noise, three sweeps late. */
final class ScriptedPatient {
  private final Programme programme;
  private final Function<Trial, Double> responseUv;
  private final Random random = new Random(5);
  private final Map<Trial, RunAnalysis> runs = new LinkedHashMap<>();
  private final Queue<Trial> onTheirWay = new ArrayDeque<>();
  private final List<Stimulus> played = new ArrayList<>();

  /** A size that is not a number spoils the sweep. */
  ScriptedPatient(Programme programme, Function<Trial, Double> responseUv) {
    this.programme = programme;
    this.responseUv = responseUv;
  }

  ScriptedPatient toTheEnd() {
    play(20_000);
    assertThat(programme.over()).isTrue();
    assertThat(runs.keySet()).allMatch(programme::closed);
    return this;
  }

  void play(int turns) {
    for (int i = 0; i < turns && !programme.over(); i++) {
      Optional<Trial> next = programme.next();
      next.ifPresent(
          trial -> {
            assertThat(programme.closed(trial)).isFalse();
            onTheirWay.add(trial);
            played.add(trial.stimulus());
          });
      if (next.isEmpty() || onTheirWay.size() > 2) {
        judge(onTheirWay.remove());
      }
    }
  }

  List<Stimulus> played() {
    return played;
  }

  /** The level of each run, in the order that they began. */
  List<Double> levels() {
    return runs.keySet().stream().map(trial -> trial.stimulus().level().value()).toList();
  }

  private void judge(Trial trial) {
    double size = responseUv.apply(trial);
    double[] uv = new double[AgeGroup.BASELINE_MS + AgeGroup.ADULT.sweepEndMs()];
    for (int i = 0; i < uv.length; i++) {
      // Trough first, at 105 ms, like an adult's response.
      double cycles = (i - AgeGroup.BASELINE_MS - 62) / 170.0;
      boolean during = cycles > 0 && cycles < 1;
      uv[i] = 10 * random.nextGaussian() - (during ? size / 2 * Math.sin(2 * Math.PI * cycles) : 0);
    }
    SweepOutcome outcome =
        Double.isNaN(size) ? new DroppedSweep(0, DropReason.ARTEFACT) : new Sweep(0, uv);
    RunAnalysis run = runs.computeIfAbsent(trial, key -> new RunAnalysis(key.settings()));
    run.add(outcome);
    programme.judged(trial, outcome, run);
  }
}

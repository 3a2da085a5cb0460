package org.hearken.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.app.recording.OwnMarks;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.EmulatedBooth;

/** From the last sample that a sweep needs to its result on offer to the screen, in a new JVM. */
final class DecisionBenchmark {
  /** The low-pass and the resampler are centred, so they need this much beyond a sweep's end. */
  private static final int FILTER_REACH_MS = 75;

  /** Slow enough to leave the session a core to itself, as it has in real time. */
  private static final int SPEED = 25;

  private DecisionBenchmark() {}

  public static void main(String[] args) throws IOException {
    AtomicReference<DecisionClock> clock = new AtomicReference<>();
    Tap tap =
        new Tap(
            UnaryOperator.identity(),
            booth -> clock.updateAndGet(none -> new DecisionClock(booth)));
    try (Visits visits = new Visits(Files.createTempDirectory("clinic"))) {
      ClinicSession session;
      try (EmulatedBooth unit = Visits.connect(1, LinkFaults.NONE, tap)) {
        unit.emulator().setSpeed(SPEED);
        session = visits.begin(unit);
        clock.get().follow(session);
        Visits.startAudiogram(session);
        Visits.await("the end of the audiogram", () -> !session.busy());
      }
      print(clock.get().published(), Visits.stimuli(session.recording().orElseThrow()));
    }
  }

  private static void print(List<DecisionClock.Published> outcomes, List<OwnMarks.Timed> stimuli) {
    NavigableSet<Double> lastSamples = new TreeSet<>();
    stimuli.forEach(
        one ->
            lastSamples.add(
                one.event().seconds()
                    + (Visits.ADULT.age().sweepEndMs() + FILTER_REACH_MS) / 1000.0));
    List<Double> delaysMs =
        outcomes.stream()
            .map(
                one ->
                    1000 * (one.seconds() - lastSamples.floor(one.seconds() - one.workSeconds())))
            .toList();
    Figures.plain(
        "Sweeps, with the " + Visits.ADULT.analysis().detector() + " detector",
        outcomes.size(),
        "");
    Figures.plain("Median", Figures.percentile(delaysMs.stream().mapToDouble(ms -> ms), 50), "ms");
    Figures.atMost(
        "99th percentile",
        Figures.percentile(delaysMs.stream().mapToDouble(ms -> ms), 99),
        "ms",
        50);
    Figures.plain("Worst", Collections.max(delaysMs), "ms");
    Figures.plain(
        "Work alone, 99th percentile",
        1000
            * Figures.percentile(
                outcomes.stream().mapToDouble(DecisionClock.Published::workSeconds), 99),
        "ms");
  }
}

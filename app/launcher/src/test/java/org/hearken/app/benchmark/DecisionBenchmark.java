package org.hearken.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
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
    List<DecisionClock> clocks = new ArrayList<>();
    Tap tap =
        new Tap(
            UnaryOperator.identity(),
            booth -> {
              clocks.add(new DecisionClock(booth, System::nanoTime));
              clocks.add(
                  new DecisionClock(
                      clocks.get(0), ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime));
              return clocks.get(1);
            });
    try (Visits visits = new Visits(Files.createTempDirectory("clinic"))) {
      ClinicSession session;
      try (EmulatedBooth unit = Visits.connect(1, LinkFaults.NONE, tap)) {
        unit.emulator().setSpeed(SPEED);
        session = visits.begin(unit);
        for (DecisionClock clock : clocks) {
          clock.follow(session);
        }
        Visits.startAudiogram(session);
        Visits.await("the end of the audiogram", () -> !session.busy());
      }
      List<OwnMarks.Timed> stimuli = Visits.stimuli(session.recording().orElseThrow());
      Figures.plain(
          "Sweeps, with the " + Visits.ADULT.analysis().detector() + " detector",
          clocks.get(0).published().size(),
          "");
      print("Elapsed", clocks.get(0).published(), stimuli);
      print("The thread's CPU alone", clocks.get(1).published(), stimuli);
    }
  }

  private static void print(
      String clock, List<DecisionClock.Published> outcomes, List<OwnMarks.Timed> stimuli) {
    NavigableSet<Double> lastSamples = new TreeSet<>();
    stimuli.forEach(
        one ->
            lastSamples.add(
                one.event().seconds()
                    + (Visits.ADULT.age().sweepEndMs() + FILTER_REACH_MS) / 1000.0));
    // The analysis rounds an onset to the millisecond, so its last sample may be that much earlier.
    double[] ms =
        outcomes.stream()
            .mapToDouble(
                one ->
                    1000
                        * (one.seconds()
                            - lastSamples.floor(one.seconds() - one.workSeconds() + 0.001)))
            .toArray();
    Figures.plain(clock + ": median", Figures.percentile(Arrays.stream(ms), 50), "ms");
    Figures.atMost(
        clock + ": 99th percentile", Figures.percentile(Arrays.stream(ms), 99), "ms", 50);
    Figures.plain(clock + ": worst", Figures.percentile(Arrays.stream(ms), 100), "ms");
  }
}

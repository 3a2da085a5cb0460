package org.hearken.app.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.SweepStream;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.Trial;
import org.hearken.app.protocol.Protocol;
import org.hearken.stimulus.Renderer;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.Stimulus;

/**
 * Plays a programme to a simulated patient, who gets only the samples. As in a live test, each
 * stimulus is chosen while the two before it are still to be judged.
 */
final class SimulatedPresenter {
  private static final int UNJUDGED = 2;
  private static final int BLOCK_MS = 2000;

  private final Programme programme;
  private final SimulatedPatient patient;
  private final Renderer renderer;
  private final Schedule schedule;
  private final SplittableRandom dither;
  private final SweepStream stream;
  private final Map<Trial, Played> played = new LinkedHashMap<>();
  private final Queue<Trial> onTheirWay = new ArrayDeque<>();
  private final Queue<SweepOutcome> outcomes = new ArrayDeque<>();
  private final double[] eegUv = new double[BLOCK_MS];
  private Optional<Sound> masker = Optional.empty();
  private double seconds = 1;
  private long recordedMs;

  private record Played(RunAnalysis analysis, Optional<Sound> masker, List<Clip> polarities) {}

  SimulatedPresenter(
      Programme programme,
      SimulatedPatient patient,
      Renderer renderer,
      Protocol protocol,
      long seed) {
    this.programme = programme;
    this.patient = patient;
    this.renderer = renderer;
    schedule = protocol.schedule(Subject.RATE_HZ, seed);
    dither = new SplittableRandom(seed).split();
    stream =
        new SweepStream(
            SimulatedPatient.EEG_RATE_HZ,
            protocol.analysis(),
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            outcomes::add);
  }

  Sitting toTheEnd() {
    Map<Trial, Integer> counts = new HashMap<>();
    while (!programme.over()) {
      Optional<Trial> next = programme.next();
      if (next.isEmpty() && onTheirWay.isEmpty()) {
        throw new IllegalStateException("The test is neither over nor has anything to play");
      }
      next.ifPresent(trial -> present(trial, counts.merge(trial, 1, Integer::sum)));
      seconds += (double) schedule.nextIntervalFrames() / Subject.RATE_HZ;
      recordUntilNow();
      if (next.isEmpty() || onTheirWay.size() > UNJUDGED) {
        judgeOldest();
      }
    }
    while (!onTheirWay.isEmpty()) {
      judgeOldest();
    }
    List<Sitting.Played> runs = new ArrayList<>();
    played.forEach((trial, run) -> runs.add(new Sitting.Played(trial, run.analysis().result())));
    return new Sitting(seconds / 60, List.copyOf(runs));
  }

  private void present(Trial trial, int count) {
    Played run = played.computeIfAbsent(trial, this::render);
    if (!run.masker().equals(masker)) {
      masker = run.masker();
      seconds += Schedule.MASKER_CHANGE_SECONDS;
    }
    Clip clip = run.polarities().get(count % 2);
    patient.hear(clip.left(), clip.right(), seconds - (double) Clip.LEAD_FRAMES / Subject.RATE_HZ);
    stream.onset(seconds, trial.number());
    onTheirWay.add(trial);
  }

  private Played render(Trial trial) {
    Stimulus stimulus = trial.stimulus();
    Sound burst = renderer.render(stimulus, true);
    Optional<Sound> noise = renderer.masker(stimulus);
    return new Played(
        new RunAnalysis(trial.settings()),
        noise,
        List.of(
            Clip.of(stimulus, burst, noise, dither),
            Clip.of(stimulus, burst.inverted(), noise, dither)));
  }

  /** Stops short of the next clip's lead, which the patient must hear before living through it. */
  private void recordUntilNow() {
    long untilMs = (long) (1000 * (seconds - (double) Clip.LEAD_FRAMES / Subject.RATE_HZ));
    while (recordedMs < untilMs) {
      int count = (int) Math.min(BLOCK_MS, untilMs - recordedMs);
      patient.eeg(eegUv, count);
      stream.accept(eegUv, count);
      recordedMs += count;
    }
  }

  private void judgeOldest() {
    Trial trial = onTheirWay.remove();
    SweepOutcome outcome = outcomes.remove();
    RunAnalysis analysis = Objects.requireNonNull(played.get(trial)).analysis();
    analysis.add(outcome);
    programme.judged(trial, outcome, analysis);
  }
}

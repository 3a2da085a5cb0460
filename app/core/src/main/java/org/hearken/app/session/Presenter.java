package org.hearken.app.session;

import java.io.IOException;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import org.hearken.app.session.timing.AwaitedStimuli;
import org.hearken.app.session.timing.OnsetTracker;
import org.hearken.app.session.timing.Probe;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;
import org.jspecify.annotations.Nullable;

/**
 * Plays stimuli on schedule, but only while a probe has shown that they are safe and can be timed.
 */
final class Presenter {
  /** Lets the brain's response to the probe die away. */
  private static final double AFTER_PROBE_SECONDS = 0.6;

  /** Cues are placed this far ahead, so that a short hold-up of this thread moves none. */
  private static final double LEAD_SECONDS = 0.2;

  /** A little under the time for which the playlist keeps up a masker by itself. */
  private static final double MASKER_LASTS_SECONDS = 0.45;

  private final UnitConnection connection;
  private final TestPlan plan;
  private final OpenRuns runs;
  private final AwaitedStimuli awaited;
  private final OnsetTracker tracker;
  private @Nullable Probe probe;
  private @Nullable OpenRun chosen;
  private @Nullable Sound masker;
  private boolean confirmed;
  private long nextFrame;
  private long maskedAt;
  private int serial;

  Presenter(
      UnitConnection connection,
      TestPlan plan,
      OpenRuns runs,
      AwaitedStimuli awaited,
      OnsetTracker tracker) {
    this.connection = connection;
    this.awaited = awaited;
    this.plan = plan;
    this.runs = runs;
    this.tracker = tracker;
  }

  /** Whether stimuli may be played. */
  boolean confirmed() {
    return confirmed && !tracker.needsProbe();
  }

  /** Works towards {@link #confirmed}, and returns the reason if the probe refuses. */
  Optional<String> confirm() {
    if (probe == null) {
      hold();
      probe = awaited.count() == 0 ? tracker.probe(plan.bench()) : null;
      return Optional.empty();
    }
    Probe.Verdict verdict = probe.poll().orElse(null);
    if (verdict == null) {
      return Optional.empty();
    }
    probe = null;
    if (verdict.refusal() == null) {
      begin();
    }
    return Optional.ofNullable(verdict.refusal());
  }

  /** Withdraws what has not been sent. Going on takes a new probe. */
  void hold() {
    connection.playlist().withdraw();
    confirmed = false;
    probe = null;
    masker = null;
    awaited.forgetWithdrawn();
    if (chosen != null) {
      runs.withdrawn(chosen.label);
      chosen = null;
    }
  }

  void play() throws IOException {
    long position = connection.playlist().position();
    if (masker != null && position - maskedAt > connection.audioFrames(MASKER_LASTS_SECONDS)) {
      // This thread was held up, so the masker ran out and is about to begin again.
      nextFrame =
          Math.max(nextFrame, position + connection.audioFrames(Schedule.MASKER_CHANGE_SECONDS));
    }
    maskedAt = position;
    if (due() && chosen == null) {
      chosen = runs.choose().orElse(null);
      if (chosen != null && !Objects.equals(chosen.masker, masker)) {
        // The masker's own onset evokes a response, which must be over before the stimulus.
        masker = chosen.masker;
        nextFrame =
            Math.max(nextFrame, connection.playlist().position())
                + connection.audioFrames(Schedule.MASKER_CHANGE_SECONDS);
      }
    }
    connection.playlist().mask(masker);
    if (due() && chosen != null) {
      present(chosen);
      chosen = null;
    }
  }

  private boolean due() {
    return nextFrame <= connection.playlist().position() + connection.audioFrames(LEAD_SECONDS);
  }

  private void present(OpenRun run) {
    // A late cue moves by whole packets, or onsets would lock to the radio's packet rate.
    int packet = connection.device().packetFrames();
    long late = Math.max(0, connection.playlist().position() - nextFrame);
    Sound train = run.latestTrain(runs.fillTrain(run), connection.audioRateHz());
    Cue cue =
        connection
            .playlist()
            .cue(
                connection.tagged(train, serial++),
                nextFrame + (late + packet - 1) / packet * packet);
    awaited.expect(run.label, cue, masker != null);
    int least = connection.audioFrames(run.spacing().intervalMs() / 1000);
    nextFrame =
        cue.startFrame()
            + Collections.max(train.events())
            + Math.max(least, plan.schedule().nextIntervalFrames());
  }

  private void begin() {
    confirmed = true;
    nextFrame =
        connection.playlist().position()
            + connection.audioFrames(AFTER_PROBE_SECONDS)
            + plan.schedule().nextIntervalFrames() % connection.audioFrames(0.1);
  }
}

package org.hearken.app.session;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;
import org.jspecify.annotations.Nullable;

/** Plays stimuli on schedule, but only while a probe has shown the mode switch to be on Record. */
final class Presenter {
  /** Lets the brain's response to the probe die away. */
  private static final double AFTER_PROBE_SECONDS = 0.6;

  /** Cues are placed this far ahead, so that a short hold-up of this thread moves none. */
  private static final double LEAD_SECONDS = 0.2;

  /** A little under the time for which the playlist keeps up a masker by itself. */
  private static final double MASKER_LASTS_SECONDS = 0.45;

  private final Rig rig;
  private final TestPlan plan;
  private final OpenRuns runs;
  private final OnsetTracker tracker;
  private @Nullable ModeProbe probe;
  private @Nullable OpenRun chosen;
  private @Nullable Sound masker;
  private boolean confirmed;
  private long nextFrame;
  private long maskedAt;
  private int serial;

  Presenter(Rig rig, TestPlan plan, OpenRuns runs, OnsetTracker tracker) {
    this.rig = rig;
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
      probe = tracker.awaited() == 0 ? new ModeProbe(rig) : null;
      return Optional.empty();
    }
    ProbeResult result = probe.poll().orElse(null);
    if (result == null) {
      return Optional.empty();
    }
    probe = null;
    if (result instanceof ProbeResult.Recording recording) {
      anchor(recording.anchor());
    } else if (plan.bench()
        && result instanceof ProbeResult.WrongGain wrong
        && !wrong.couldBeElectrode()) {
      // With nobody connected, a loop-back of another gain can still be put to use.
      anchor(wrong.anchor());
    } else {
      return Optional.of(result.refusal());
    }
    return Optional.empty();
  }

  /** Withdraws what has not been sent. Going on takes a new probe. */
  void hold() {
    rig.playlist().withdraw();
    confirmed = false;
    probe = null;
    masker = null;
    tracker.forgetWithdrawn();
    if (chosen != null) {
      runs.withdrawn(chosen.label);
      chosen = null;
    }
  }

  void play() throws IOException {
    long position = rig.playlist().position();
    if (masker != null && position - maskedAt > rig.frames(MASKER_LASTS_SECONDS)) {
      // This thread was held up, so the masker ran out and is about to begin again.
      nextFrame = Math.max(nextFrame, position + rig.frames(Schedule.MASKER_CHANGE_SECONDS));
    }
    maskedAt = position;
    if (due() && chosen == null) {
      chosen = runs.choose().orElse(null);
      if (chosen != null && !Objects.equals(chosen.masker, masker)) {
        // The masker's own onset evokes a response, which must be over before the stimulus.
        masker = chosen.masker;
        nextFrame =
            Math.max(nextFrame, rig.playlist().position())
                + rig.frames(Schedule.MASKER_CHANGE_SECONDS);
      }
    }
    rig.playlist().mask(masker);
    if (due() && chosen != null) {
      present(chosen);
      chosen = null;
    }
  }

  private boolean due() {
    return nextFrame <= rig.playlist().position() + rig.frames(LEAD_SECONDS);
  }

  private void present(OpenRun run) {
    // A late cue moves by whole packets, or onsets would lock to the radio's packet rate.
    int packet = rig.device().packetFrames();
    long late = Math.max(0, rig.playlist().position() - nextFrame);
    Cue cue =
        rig.playlist()
            .cue(
                rig.tagged(run.latestSound(), serial++),
                nextFrame + (late + packet - 1) / packet * packet);
    tracker.expect(run.label, cue, masker != null);
    nextFrame = cue.startFrame() + plan.schedule().nextIntervalFrames();
  }

  private void anchor(Anchor anchor) {
    tracker.probed(anchor);
    confirmed = true;
    nextFrame =
        rig.playlist().position()
            + rig.frames(AFTER_PROBE_SECONDS)
            + plan.schedule().nextIntervalFrames() % rig.frames(0.1);
  }
}

package org.hearken.app.session;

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

  private final Rig rig;
  private final Schedule schedule;
  private final boolean bench;
  private @Nullable OnsetTracker tracker;
  private @Nullable ModeProbe probe;
  private boolean confirmed;
  private long nextFrame;

  Presenter(Rig rig, Schedule schedule, boolean bench) {
    this.rig = rig;
    this.schedule = schedule;
    this.bench = bench;
  }

  /** Whether stimuli may be played. */
  boolean confirmed() {
    return confirmed && tracker != null && !tracker.needsProbe();
  }

  /** Works towards {@link #confirmed}, and returns the reason if the probe refuses. */
  Optional<String> confirm() {
    confirmed = false;
    if (probe == null) {
      rig.playlist().withdraw();
      probe = awaited() == 0 ? new ModeProbe(rig) : null;
      return Optional.empty();
    }
    ProbeResult result = probe.poll().orElse(null);
    if (result == null) {
      return Optional.empty();
    }
    probe = null;
    if (result instanceof ProbeResult.Recording recording) {
      anchor(recording.anchor());
    } else if (bench
        && result instanceof ProbeResult.WrongGain wrong
        && !wrong.couldBeElectrode(rig.profile())) {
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
  }

  void slipped() {
    if (tracker != null) {
      tracker.distrust();
    }
  }

  boolean due() {
    return confirmed() && nextFrame <= rig.playlist().position() + rig.frames(LEAD_SECONDS);
  }

  void present(String label, Sound sound) {
    // A late cue moves by whole packets, or onsets would lock to the radio's packet rate.
    int packet = rig.device().packetFrames();
    long late = Math.max(0, rig.playlist().position() - nextFrame);
    Cue cue = rig.playlist().cue(sound, nextFrame + (late + packet - 1) / packet * packet);
    Objects.requireNonNull(tracker).expect(label, cue);
    nextFrame = cue.startFrame() + schedule.nextIntervalFrames();
  }

  /** How many stimuli are cued or played, and not yet found. */
  int awaited() {
    return tracker == null ? 0 : tracker.awaited();
  }

  Optional<OnsetTracker> tracker() {
    return Optional.ofNullable(tracker);
  }

  private void anchor(Anchor anchor) {
    if (tracker == null) {
      tracker = new OnsetTracker(rig, anchor);
    }
    tracker.probed(anchor);
    confirmed = true;
    nextFrame =
        rig.playlist().position()
            + rig.frames(AFTER_PROBE_SECONDS)
            + schedule.nextIntervalFrames() % rig.frames(0.1);
  }
}

package org.hearken.app.session;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.loopback.Match;
import org.hearken.analysis.loopback.Stretch;
import org.hearken.stimulus.Cue;
import org.jspecify.annotations.Nullable;

/** Says at which input frame each stimulus began, or why that is not known. */
final class OnsetTracker {
  /** Lost audio brings a sound forward, and a queue that ran dry holds it back by 480 ms. */
  private static final double EARLIEST_SECONDS = 0.4;

  private static final double LATEST_SECONDS = 0.56;

  /** Below this score a fit could slip by half a packet. The emulator gives it near 13 dB HL. */
  private static final double VISIBLE_SCORE = 16;

  /** A quiet run on a lossy link probes again after so many stimuli that could not be placed. */
  private static final int UNPLACED_BEFORE_PROBE = 3;

  /** A stimulus's onset, which is only approximate if it is dropped. */
  record Onset(String label, long frame, @Nullable DropReason dropped) {}

  private record Awaited(String label, Cue cue) {}

  private final Rig rig;
  private final Deque<Awaited> awaited = new ArrayDeque<>();
  private Anchor anchor;
  private boolean trusted = true;
  private int unplaced;
  private boolean predictionsUnconfirmed;
  private boolean predictionsFailed;

  OnsetTracker(Rig rig, Anchor anchor) {
    this.rig = rig;
    this.anchor = anchor;
  }

  void expect(String label, Cue cue) {
    awaited.add(new Awaited(label, cue));
  }

  int awaited() {
    awaited.removeIf(next -> next.cue().cancelled());
    return awaited.size();
  }

  /** Takes the anchor of a new probe, which also shows whether the predictions so far held. */
  void probed(Anchor found) {
    predictionsFailed |= predictionsUnconfirmed && found.offset() != anchor.offset();
    predictionsUnconfirmed = false;
    anchor = found;
    trusted = true;
    unplaced = 0;
  }

  /** The streams may have slipped by more than a search covers. */
  void distrust() {
    trusted = false;
  }

  boolean needsProbe() {
    return !trusted || unplaced >= UNPLACED_BEFORE_PROBE;
  }

  /** Audio lost on its way to the unit moves later sounds, and only a probe can show that. */
  boolean predictionsUnconfirmed() {
    return predictionsUnconfirmed;
  }

  boolean predictionsFailed() {
    return predictionsFailed;
  }

  /** The next onset, once all the samples that it could be in have come. */
  Optional<Onset> poll() {
    if (awaited() == 0) {
      return Optional.empty();
    }
    Awaited next = awaited.getFirst();
    long expected = next.cue().startFrame() + anchor.offset();
    long until = expected + rig.frames(LATEST_SECONDS) + next.cue().sound().frames();
    if (!trusted) {
      return abandon(DropReason.ONSET_UNKNOWN);
    }
    if (rig.history().end() < until) {
      return Optional.empty();
    }
    awaited.removeFirst();
    return Optional.of(locate(next, expected, until));
  }

  /** Gives up on the next stimulus. */
  Optional<Onset> abandon(DropReason why) {
    if (awaited() == 0) {
      return Optional.empty();
    }
    Awaited next = awaited.removeFirst();
    long frame = Math.min(next.cue().startFrame() + anchor.offset(), rig.history().end() - 1);
    return Optional.of(new Onset(next.label(), frame, why));
  }

  private Onset locate(Awaited next, long expected, long until) {
    long from = expected - rig.frames(EARLIEST_SECONDS);
    Stretch stretch = rig.history().loopback(from, until);
    double[] sound = next.cue().sound().sumInCounts();
    Arrays.setAll(sound, i -> sound[i] * anchor.loopbackGain());
    if (stretch.expectedScore(sound, 1) < VISIBLE_SCORE) {
      if (rig.history().lostAnySince(anchor.inputFrame())) {
        unplaced++;
        return new Onset(next.label(), expected, DropReason.ONSET_UNKNOWN);
      }
      predictionsUnconfirmed = true;
      return new Onset(next.label(), expected, null);
    }
    Match match =
        rig.filter().findNear(stretch, sound, next.cue().startFrame(), (int) (expected - from));
    // A sound that comes back this small may have gone through the electrodes: stop, and probe.
    if (match.gain() < 0.55 || match.score() < VISIBLE_SCORE / 2) {
      trusted = false;
      return new Onset(next.label(), expected, DropReason.ONSET_UNKNOWN);
    }
    long frame = from + match.start();
    if (!match.whole()) {
      return new Onset(next.label(), frame, DropReason.SOUND_DAMAGED);
    }
    probed(rig.anchor(next.cue(), frame, anchor.loopbackGain()));
    return new Onset(next.label(), frame, null);
  }
}

package org.hearken.app.session;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.loopback.ExactFit;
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

  private record Awaited(String label, Cue cue, boolean masked) {}

  private final Rig rig;
  private final Predictions predictions;
  private final Consumer<Onset> found;
  private final Consumer<String> withdrawn;
  private final Deque<Awaited> awaited = new ArrayDeque<>();
  private Anchor anchor = new Anchor(0, 0, 1, 1);
  private boolean trusted;
  private int unplaced;

  /**
   * Each stimulus that is expected goes, in order, to {@code found}, or else to {@code withdrawn}.
   */
  OnsetTracker(
      Rig rig, Predictions predictions, Consumer<Onset> found, Consumer<String> withdrawn) {
    this.rig = rig;
    this.predictions = predictions;
    this.found = found;
    this.withdrawn = withdrawn;
  }

  void expect(String label, Cue cue, boolean masked) {
    awaited.add(new Awaited(label, cue, masked));
  }

  /** How many stimuli are cued or played, and not yet found. */
  int awaited() {
    forgetWithdrawn();
    return awaited.size();
  }

  void forgetWithdrawn() {
    while (!awaited.isEmpty() && awaited.getLast().cue().cancelled()) {
      withdrawn.accept(awaited.removeLast().label());
    }
  }

  /** Takes the anchor of a new probe, which also shows whether the predictions so far held. */
  void probed(Anchor seen) {
    predictions.checked(seen.offset() == anchor.offset());
    anchor = seen;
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

  /** Reports each onset once all the samples that it could be in have come. */
  void poll() {
    while (trusted && awaited() > 0) {
      Awaited next = awaited.getFirst();
      long expected = next.cue().startFrame() + anchor.offset();
      long until = expected + rig.frames(LATEST_SECONDS) + next.cue().sound().frames();
      if (rig.history().end() < until) {
        return;
      }
      found.accept(locate(awaited.removeFirst(), expected, until));
    }
    if (!trusted && awaited() > 0) {
      rig.playlist().withdraw();
      abandonAll(DropReason.ONSET_UNKNOWN);
    }
  }

  void abandonAll(DropReason why) {
    while (awaited() > 0) {
      Awaited next = awaited.removeFirst();
      long frame = Math.min(next.cue().startFrame() + anchor.offset(), rig.history().end() - 1);
      found.accept(new Onset(next.label(), frame, why));
    }
  }

  private Onset locate(Awaited next, long expected, long until) {
    long from = expected - rig.frames(EARLIEST_SECONDS);
    Stretch stretch = rig.history().loopback(from, until);
    Cue cue = next.cue();
    double[] sound =
        next.masked()
            ? rig.playlist().sent(cue.startFrame(), cue.endFrame())
            : rig.returned(cue.sound());
    Arrays.setAll(sound, i -> sound[i] * anchor.loopbackGain());
    double noise = next.masked() ? anchor.noise() : stretch.noise();
    if (Math.sqrt(Arrays.stream(sound).map(v -> v * v).sum()) < VISIBLE_SCORE * noise) {
      return predicted(next.label(), expected);
    }
    Match match =
        next.masked()
            ? ExactFit.find(
                stretch, sound, (int) (expected - from), rig.device().packetFrames() / 2, noise)
            : rig.filter().findNear(stretch, sound, cue.startFrame(), (int) (expected - from));
    // A sound that comes back this small may have gone through the electrodes: stop, and probe.
    if (match.gain() < (next.masked() ? 0.3 : 0.55) || match.score() < VISIBLE_SCORE / 2) {
      trusted = false;
      return new Onset(next.label(), expected, DropReason.ONSET_UNKNOWN);
    }
    long frame = from + match.start();
    if (!match.whole()) {
      unplaced += next.masked() ? 1 : 0;
      return new Onset(next.label(), frame, DropReason.SOUND_DAMAGED);
    }
    probed(rig.anchor(cue, frame, anchor.loopbackGain(), anchor.noise()));
    return new Onset(next.label(), frame, null);
  }

  private Onset predicted(String label, long frame) {
    if (rig.history().lostAnySince(anchor.inputFrame())) {
      unplaced++;
      return new Onset(label, frame, DropReason.ONSET_UNKNOWN);
    }
    predictions.made(label);
    return new Onset(label, frame, null);
  }
}

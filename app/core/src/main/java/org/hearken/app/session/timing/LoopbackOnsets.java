package org.hearken.app.session.timing;

import java.util.Arrays;
import java.util.Optional;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.loopback.ExactFit;
import org.hearken.analysis.loopback.Match;
import org.hearken.analysis.loopback.Stretch;
import org.hearken.stimulus.Cue;
import org.jetbrains.annotations.ApiStatus;

/** Finds each stimulus on the loop-back, which shares the clock of the sound. */
@ApiStatus.Internal
public final class LoopbackOnsets implements OnsetTracker {
  /** Lost audio brings a sound forward, and a queue that ran dry holds it back by 480 ms. */
  private static final double EARLIEST_SECONDS = 0.4;

  private static final double LATEST_SECONDS = 0.56;

  /** A sound that is in its place by now need not keep its sweep's result waiting any longer. */
  private static final double FIRST_LOOK_SECONDS = 0.3;

  /** Below this score a fit could slip by half a packet. The emulator gives it near 13 dB HL. */
  private static final double VISIBLE_SCORE = 16;

  /** A quiet run on a lossy link probes again after so many stimuli that could not be placed. */
  private static final int UNPLACED_BEFORE_PROBE = 3;

  private final UnitConnection connection;
  private final Predictions predictions;
  private final AwaitedStimuli awaited;
  private Anchor anchor = new Anchor(0, 0, 1, 1);
  private boolean trusted;
  private int unplaced;
  private boolean lookedOnce;

  public LoopbackOnsets(
      UnitConnection connection, Predictions predictions, AwaitedStimuli awaited) {
    this.connection = connection;
    this.predictions = predictions;
    this.awaited = awaited;
  }

  @Override
  public Probe probe(boolean bench) {
    ModeProbe mode = new ModeProbe(connection);
    return () ->
        mode.poll()
            .map(
                result -> {
                  if (result instanceof ProbeResult.Recording recording) {
                    probed(recording.anchor());
                  } else if (bench
                      && result instanceof ProbeResult.WrongGain wrong
                      && !wrong.couldBeElectrode()) {
                    // With nobody connected, a loop-back of another gain can still be put to use.
                    probed(wrong.anchor());
                  } else {
                    return new Probe.Verdict(result.refusal());
                  }
                  return Probe.Verdict.READY;
                });
  }

  /** Takes the anchor of a new probe, which also shows whether the predictions so far held. */
  private void probed(Anchor seen) {
    predictions.checked(seen.offset() == anchor.offset());
    anchor = seen;
    trusted = true;
    unplaced = 0;
  }

  @Override
  public void distrust() {
    trusted = false;
  }

  @Override
  public boolean needsProbe() {
    return !trusted || unplaced >= UNPLACED_BEFORE_PROBE;
  }

  @Override
  public void poll() {
    while (trusted && awaited.count() > 0) {
      Cue cue = awaited.first().cue();
      long expected = expectedFrame(cue);
      long until =
          expected
              + connection.frames(lookedOnce ? LATEST_SECONDS : FIRST_LOOK_SECONDS)
              + cue.sound().frames();
      if (connection.history().end() < until) {
        return;
      }
      Optional<Onset> onset = locate(awaited.first(), expected, until);
      lookedOnce = onset.isEmpty();
      onset.ifPresent(awaited::found);
    }
    if (!trusted && awaited.count() > 0) {
      connection.playlist().withdraw();
      abandonAll(DropReason.ONSET_UNKNOWN);
    }
  }

  @Override
  public void abandonAll(DropReason why) {
    lookedOnce = false;
    awaited.abandonAll(why, cue -> Math.min(expectedFrame(cue), connection.history().end() - 1));
  }

  private long expectedFrame(Cue cue) {
    return cue.startFrame() + anchor.offset();
  }

  /** Empty if a first look did not find the sound whole and in its place. */
  private Optional<Onset> locate(AwaitedStimuli.Awaited next, long expected, long until) {
    long from = expected - connection.frames(EARLIEST_SECONDS);
    Stretch stretch = connection.history().loopback(from, until);
    Cue cue = next.cue();
    double[] sound =
        next.masked()
            ? connection.playlist().sent(cue.startFrame(), cue.endFrame())
            : connection.returned(cue.sound());
    Arrays.setAll(sound, i -> sound[i] * anchor.loopbackGain());
    double noise = next.masked() ? anchor.noise() : stretch.noise();
    if (Math.sqrt(Arrays.stream(sound).map(v -> v * v).sum()) < VISIBLE_SCORE * noise) {
      return Optional.of(predicted(next.label(), expected));
    }
    Match match =
        next.masked()
            ? ExactFit.find(
                stretch,
                sound,
                (int) (expected - from),
                connection.device().packetFrames() / 2,
                noise)
            : connection
                .filter()
                .findNear(stretch, sound, cue.startFrame(), (int) (expected - from));

    long frame = from + match.start();
    boolean sure =
        match.whole()
            && !faint(next, match)
            && frame <= expected + connection.device().packetFrames();
    return sure || lookedOnce ? Optional.of(judge(next, match, frame, expected)) : Optional.empty();
  }

  private static boolean faint(AwaitedStimuli.Awaited next, Match match) {
    return match.gain() < (next.masked() ? 0.3 : 0.55) || match.score() < VISIBLE_SCORE / 2;
  }

  private Onset judge(AwaitedStimuli.Awaited next, Match match, long frame, long expected) {
    // A sound that comes back this small may have gone through the electrodes: stop, and probe.
    if (faint(next, match)) {
      trusted = false;
      return new Onset(next.label(), expected, DropReason.ONSET_UNKNOWN);
    }
    if (!match.whole()) {
      unplaced += next.masked() ? 1 : 0;
      return new Onset(next.label(), frame, DropReason.SOUND_DAMAGED);
    }
    probed(connection.anchor(next.cue(), frame, anchor.loopbackGain(), anchor.noise()));
    return new Onset(next.label(), frame, null);
  }

  private Onset predicted(String label, long frame) {
    if (connection.history().lostAnySince(anchor.inputFrame())) {
      unplaced++;
      return new Onset(label, frame, DropReason.ONSET_UNKNOWN);
    }
    predictions.made(awaited.first());
    return new Onset(label, frame, null);
  }
}

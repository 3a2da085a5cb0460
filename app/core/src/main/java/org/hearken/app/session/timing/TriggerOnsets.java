package org.hearken.app.session.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.TriggeredDevice;
import org.hearken.analysis.DropReason;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Times a sound from the PC by the microphone trigger's rise. The room trips it too, so a rise
 * counts only at the delay that the sounds before it had. With no trigger, the software's time is
 * all there is.
 */
@ApiStatus.Internal
public final class TriggerOnsets implements OnsetTracker {
  /** A wireless loudspeaker's delay wanders by less than this from one sound to the next. */
  private static final double WANDER_SECONDS = 0.04;

  /** A prediction that is out by no more than this has not smeared the response. */
  private static final double HELD_SECONDS = 0.012;

  /** Two crystals 200 ppm apart drift by one sample in this time. */
  private static final double PREDICTS_SECONDS = 20;

  private static final int UNPLACED_BEFORE_PROBE = 3;

  private final Probe soundWorks;
  private final UnitConnection connection;
  private final TriggeredDevice device;
  private final Predictions predictions;
  private final AwaitedStimuli awaited;

  /** A rise's frame less its sound's; {@code doubted} is one that has been seen only once. */
  private @Nullable Long offset;

  private @Nullable Long doubted;
  private @Nullable Sound heard;
  private long heardFrame;
  private boolean predicting;
  private boolean slipped;
  private int unplaced;

  public TriggerOnsets(
      UnitConnection connection,
      TriggeredDevice device,
      Probe soundWorks,
      Predictions predictions,
      AwaitedStimuli awaited) {
    this.connection = connection;
    this.device = device;
    this.soundWorks = soundWorks;
    this.predictions = predictions;
    this.awaited = awaited;
  }

  @Override
  public Probe probe(boolean bench) {

    Sound again = heard;
    boolean lost = unplaced >= UNPLACED_BEFORE_PROBE;
    slipped = false;
    unplaced = 0;
    if (again == null || !(lost || predicting)) {
      return lost ? () -> Optional.of(silent()) : this::ready;
    }

    // The quietest sound that this test has been seen to play is safe to play again.
    TriggerWindow window =
        new TriggerWindow(
            connection,
            connection
                .playlist()
                .cue(again, connection.playlist().silentFrom() + connection.audioFrames(1)));
    return () ->
        soundWorks
            .poll()
            .filter(verdict -> verdict.refusal() != null)
            .or(() -> window.past() ? Optional.of(probed(window)) : Optional.empty());
  }

  @Override
  public boolean needsProbe() {
    return slipped
        || unplaced >= UNPLACED_BEFORE_PROBE
        || device.soundProblem().isPresent()
        || (predicting
            && connection.history().end() - heardFrame > connection.frames(PREDICTS_SECONDS));
  }

  @Override
  public void distrust() {
    predictions.checked(false);
    predicting = false;
    offset = null;
    slipped = true;
  }

  @Override
  public void poll() {
    if ((slipped || device.soundProblem().isPresent()) && awaited.count() > 0) {
      connection.playlist().withdraw();
      abandonAll(DropReason.ONSET_UNKNOWN);
    }
    while (awaited.count() > 0) {
      TriggerWindow window = new TriggerWindow(connection, awaited.first().cue());
      if (!window.past()) {
        return;
      }
      awaited.found(locate(awaited.first().label(), window));
    }
  }

  @Override
  public void abandonAll(DropReason why) {
    awaited.abandonAll(
        why,
        cue ->
            Math.min(
                new TriggerWindow(connection, cue).softwareFrame(),
                connection.history().end() - 1));
  }

  private Onset locate(String label, TriggerWindow window) {
    if (device.capabilities().onsets() == Capabilities.Timing.SOFTWARE) {
      return new Onset(label, window.softwareFrame(), null);
    }
    List<Long> rises = window.rises();
    Optional<Long> rise = offset == null ? only(rises) : near(rises, window, offset);
    if (rise.isEmpty() && doubted != null) {
      rise = near(rises, window, doubted);
    }
    if (rise.isPresent()) {
      seen(rise.get(), window);
      return new Onset(label, rise.get(), null);
    }
    doubted = only(rises).map(frame -> frame - window.soundFrame()).orElse(null);
    if (rises.isEmpty() && offset != null) {
      predicting = true;
      predictions.made(awaited.first());
      return new Onset(label, window.soundFrame() + offset, null);
    }
    unplaced++;
    return new Onset(label, window.softwareFrame(), DropReason.ONSET_UNKNOWN);
  }

  private Probe.Verdict probed(TriggerWindow window) {
    List<Long> rises = window.rises();
    Optional<Long> rise =
        Optional.ofNullable(offset)
            .flatMap(known -> near(rises, window, known))
            .or(() -> only(rises));
    if (rise.isEmpty()) {
      distrust();
      return silent();
    }
    seen(rise.get(), window);
    return Probe.Verdict.READY;
  }

  private void seen(long rise, TriggerWindow window) {
    long now = rise - window.soundFrame();
    predictions.checked(
        offset != null && Math.abs(now - offset) <= connection.frames(HELD_SECONDS));
    Sound sound = window.cue().sound();
    heard =
        heard == null || (!heard.equals(sound) && energy(sound) < energy(heard)) ? sound : heard;
    offset = now;
    doubted = null;
    heardFrame = rise;
    predicting = false;
    unplaced = 0;
  }

  private Optional<Long> near(List<Long> rises, TriggerWindow window, long at) {
    return rises.stream()
        .filter(
            rise -> Math.abs(rise - window.soundFrame() - at) <= connection.frames(WANDER_SECONDS))
        .findFirst();
  }

  private static Optional<Long> only(List<Long> rises) {
    return rises.size() == 1 ? Optional.of(rises.get(0)) : Optional.empty();
  }

  private static double energy(Sound sound) {
    return Arrays.stream(sound.sumInCounts()).map(v -> v * v).sum();
  }

  private static Probe.Verdict silent() {
    return new Probe.Verdict(Messages.of("trigger.silent"));
  }

  /** Also waits for the amplifier to recover from measuring its electrodes. */
  private Optional<Probe.Verdict> ready() {
    return soundWorks.poll().filter(verdict -> verdict.refusal() != null || device.settled());
  }
}

package org.hearken.app.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.hearken.acquisition.SampleBlock;
import org.hearken.app.session.timing.ModeProbe;
import org.hearken.app.session.timing.ProbeResult;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Plays one signal on both outputs, once the mode switch is confirmed, and keeps what comes in
 * meanwhile.
 */
final class CaptureActivity implements Activity {
  private final UnitConnection connection;
  private final Sound sound;
  private final Capture capture;
  private final DoubleConsumer progress;
  private final CompletableFuture<Optional<String>> ended;
  private final ModeProbe probe;
  private @Nullable Cue cue;
  private long doubtfulUntil;
  private int filled;

  /** Fills {@code capture}, and gives {@code ended} the problem if it could not. */
  CaptureActivity(
      UnitConnection connection,
      float[] signal,
      Capture capture,
      DoubleConsumer progress,
      CompletableFuture<Optional<String>> ended) {
    this.connection = connection;
    this.capture = capture;
    this.progress = progress;
    this.ended = ended;
    sound = Sound.inBoth(signal);
    probe = new ModeProbe(connection, true);
  }

  @Override
  public void accept(SampleBlock block) {
    if (cue == null || block.audioFramesSent() <= cue.startFrame()) {
      return;
    }
    boolean lost = block.filledIn() || connection.history().end() < doubtfulUntil;
    for (int i = 0; i < block.frames() && filled < sound.frames(); i++, filled++) {
      capture.eegUv()[filled] =
          lost ? Double.NaN : block.eeg()[i] * connection.profile().uvPerCount();
      capture.loopback()[filled] = lost ? Double.NaN : (double) block.loopback()[i];
    }
    progress.accept((double) filled / sound.frames());
  }

  @Override
  public void gap(long firstFrame, long frames) {
    doubtfulUntil = Math.max(doubtfulUntil, firstFrame + frames);
  }

  @Override
  public boolean tick() {
    if (ended.isDone()) {
      return false;
    }
    if (connection.linkQuiet()) {
      abort(Messages.of("link.quiet"));
    } else if (cue == null) {
      probe.poll().ifPresent(this::probed);
    } else if (filled == sound.frames()) {
      ended.complete(Optional.empty());
    }
    return !ended.isDone();
  }

  @Override
  public void abort(@Nullable String problem) {
    connection.playlist().withdraw();
    ended.complete(Optional.of(problem == null ? Messages.of("bench.stopped") : problem));
  }

  private void probed(ProbeResult result) {
    if (result instanceof ProbeResult.Recording
        || (result instanceof ProbeResult.WrongGain wrong && !wrong.couldBeElectrode())) {
      cue = connection.playlist().cue(sound, 0);
    } else {
      abort(result.refusal());
    }
  }
}

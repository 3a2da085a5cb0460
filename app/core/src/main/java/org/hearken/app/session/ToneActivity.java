package org.hearken.app.session;

import java.util.function.Consumer;
import org.hearken.app.session.timing.Probe;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Plays one steady sound for a sound level meter, once the mode switch is confirmed. */
final class ToneActivity implements Activity {
  /** No meter has settled on a sound that was cut off sooner. */
  private static final double MEASURABLE_SECONDS = 0.5;

  private final UnitConnection connection;
  private final Sound tone;
  private final Consumer<ToneStatus> status;
  private final Runnable sounded;
  private final Probe probe;
  private @Nullable Cue cue;
  private boolean over;

  ToneActivity(
      UnitConnection connection, Sound tone, Consumer<ToneStatus> status, Runnable sounded) {
    this.connection = connection;
    this.tone = tone;
    this.status = status;
    this.sounded = sounded;
    probe = SoundPath.of(connection).safetyProbe();
  }

  @Override
  public boolean tick() {
    if (over) {
      return false;
    }
    if (connection.linkQuiet()) {
      abort(Messages.of("link.quiet"));
    } else if (cue == null) {
      probe.poll().ifPresent(this::probed);
    } else {
      long framesLeft = cue.endFrame() - connection.playlist().position();
      if (tone.frames() - framesLeft >= MEASURABLE_SECONDS * connection.audioRateHz()) {
        sounded.run();
      }
      if (framesLeft <= 0) {
        stop();
      }
    }
    return !over;
  }

  @Override
  public void abort(@Nullable String problem) {
    over = true;
    connection.playlist().withdraw();
    status.accept(new ToneStatus(false, problem));
  }

  private void probed(Probe.Verdict result) {
    if (result.refusal() == null) {
      cue = connection.playlist().cue(connection.untagged(tone), 0);
    } else {
      abort(result.refusal());
    }
  }
}

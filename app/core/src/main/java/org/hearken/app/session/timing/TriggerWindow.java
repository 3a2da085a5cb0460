package org.hearken.app.session.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.hearken.stimulus.Cue;

/** Where in the samples a sound from the PC may show, and the trigger's rises there. */
record TriggerWindow(UnitConnection connection, Cue cue) {
  /** A sound card's stated position is not exact, and Bluetooth adds up to half a second. */
  private static final double EARLIEST_SECONDS = 0.15;

  private static final double LATEST_SECONDS = 0.65;

  /** A rise after less quiet than this is the middle of some other sound. */
  private static final double QUIET_SECONDS = 0.06;

  private static final double CLOCK_SECONDS = 2;

  /** The cue's start on the sound's own clock, counted in the samples' frames. */
  long soundFrame() {
    return inFrames(cue.startFrame());
  }

  /**
   * The frame that was being sampled when the sound card reached the cue. Packets come late and in
   * lumps, so the two clocks are tied by the one that was least late.
   */
  long softwareFrame() {
    InputHistory history = connection.history();
    return soundFrame()
        + LongStream.range(
                Math.max(0, history.end() - connection.frames(CLOCK_SECONDS)), history.end())
            .map(frame -> frame - inFrames(history.audioFramesSentBy(frame)))
            .max()
            .orElse(0);
  }

  /** Whether all its samples have come. */
  boolean past() {
    long heard = connection.history().audioFramesSentBy(connection.history().end() - 1);
    return heard >= cue.startFrame() + connection.audioFrames(LATEST_SECONDS)
        && connection.history().end() > softwareFrame() + connection.frames(LATEST_SECONDS);
  }

  List<Long> rises() {
    long software = softwareFrame();
    List<Long> rises = new ArrayList<>();
    long lastHigh = Long.MIN_VALUE / 2;
    for (long frame = software - connection.frames(EARLIEST_SECONDS + QUIET_SECONDS);
        frame <= software + connection.frames(LATEST_SECONDS);
        frame++) {
      if (connection.history().triggered(frame)) {
        if (frame - lastHigh > connection.frames(QUIET_SECONDS)
            && frame >= software - connection.frames(EARLIEST_SECONDS)) {
          rises.add(frame);
        }
        lastHigh = frame;
      }
    }
    return rises;
  }

  private long inFrames(long audioFrames) {
    return Math.round((double) audioFrames * connection.rateHz() / connection.audioRateHz());
  }
}

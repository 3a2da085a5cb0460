package org.hearken.stimulus;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steady noise under the stimuli. It fades between levels, and runs out unless it is renewed. */
final class Masker {
  private final double riseStep;
  private final double fallStep;
  private @Nullable Sound playing;
  private @Nullable Sound wanted;
  private long untilFrame;
  private double gain;
  private int at;

  Masker(int rateHz) {
    riseStep = 1 / (0.3 * rateHz);
    fallStep = 1 / (0.03 * rateHz);
  }

  void want(@Nullable Sound noise, long untilFrame) {
    wanted = noise;
    this.untilFrame = untilFrame;
  }

  /** Moves to this frame, and says whether there is noise in it. */
  boolean advance(long frame) {
    if (frame >= untilFrame) {
      wanted = null;
    }
    if (Objects.equals(playing, wanted)) {
      gain = playing == null ? 0 : Math.min(1, gain + riseStep);
    } else {
      gain = Math.max(0, gain - fallStep);
      playing = gain == 0 ? wanted : playing;
    }
    at = playing == null ? 0 : (at + 1) % playing.frames();
    return playing != null;
  }

  double left() {
    return playing == null ? 0 : gain * playing.left(at);
  }

  double right() {
    return playing == null ? 0 : gain * playing.right(at);
  }
}

package org.hearken.app.session.timing;

import java.util.Arrays;
import org.hearken.acquisition.SampleBlock;
import org.hearken.analysis.loopback.Stretch;
import org.jetbrains.annotations.ApiStatus;

/** The last eight seconds or more of both channels, in which sounds are looked for. */
@ApiStatus.Internal
public final class InputHistory {
  private static final int FRAMES = 1 << 17;

  private final float[] eeg = new float[FRAMES];
  private final float[] loopback = new float[FRAMES];
  private final long[] audioFramesSent = new long[FRAMES];
  private long end;
  private long lastLossFrame = -1;

  public void accept(SampleBlock block) {
    for (int i = 0; i < block.frames(); i++, end++) {
      int at = (int) (end % FRAMES);
      eeg[at] = block.filledIn() ? Float.NaN : (float) block.eeg()[i];
      loopback[at] = block.filledIn() ? Float.NaN : (float) block.loopback()[i];
      audioFramesSent[at] = block.audioFramesSent();
    }
    if (block.filledIn()) {
      lastLossFrame = end;
    }
  }

  /** The frames received so far, lost ones included. */
  public long end() {
    return end;
  }

  boolean lostAnySince(long frame) {
    return lastLossFrame > frame;
  }

  long audioFramesSentBy(long frame) {
    return audioFramesSent[Math.floorMod(frame, FRAMES)];
  }

  /** For a second channel that is a trigger. A lost frame is not triggered. */
  boolean triggered(long frame) {
    return frame >= 0 && frame < end && loopback[(int) (frame % FRAMES)] > 0;
  }

  public Stretch eeg(long from, long to) {
    return stretch(eeg, from, to);
  }

  public Stretch loopback(long from, long to) {
    return stretch(loopback, from, to);
  }

  private Stretch stretch(float[] ring, long from, long to) {
    double[] counts = new double[(int) (to - from)];
    long oldest = Math.max(0, end - FRAMES);
    Arrays.setAll(
        counts,
        i -> from + i < oldest || from + i >= end ? Double.NaN : ring[(int) ((from + i) % FRAMES)]);
    return new Stretch(counts);
  }
}

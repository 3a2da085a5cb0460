package org.hearken.app.session;

import java.util.ArrayList;
import java.util.List;
import org.hearken.acquisition.SampleBlock;
import org.hearken.analysis.paradigm.Paradigm;

/** Keeps the last ten seconds for the screen, which may read them as slowly as it likes. */
final class DisplayBuffer {
  private static final int RATE_HZ = 250;
  private static final int SECONDS = 10;

  /** A 0.5 Hz high-pass keeps the trace on the screen. The analysis never sees it. */
  private static final double BIAS_FOLLOWING = 2 * Math.PI * 0.5 / RATE_HZ;

  private final int inputRateHz;
  private final double uvPerCount;
  private final float[] ring = new float[SECONDS * RATE_HZ];
  private final List<Double> onsets = new ArrayList<>();
  private final List<LiveTrace.Span> rejected = new ArrayList<>();
  private long written;
  private double sum;
  private int summed;
  private double biasUv;

  DisplayBuffer(int inputRateHz, double uvPerCount) {
    this.inputRateHz = inputRateHz;
    this.uvPerCount = uvPerCount;
  }

  synchronized void accept(SampleBlock block) {
    for (int count : block.eeg()) {
      sum += count;
      if (++summed == inputRateHz / RATE_HZ) {
        double uv = sum / summed * uvPerCount;
        biasUv = written == 0 ? uv : biasUv + BIAS_FOLLOWING * (uv - biasUv);
        ring[(int) (written++ % ring.length)] = (float) (uv - biasUv);
        sum = 0;
        summed = 0;
      }
    }
  }

  synchronized void onset(long frame) {
    double seconds = (double) frame / inputRateHz;
    onsets.removeIf(old -> old < seconds - SECONDS);
    onsets.add(seconds);
  }

  synchronized void rejected(long onsetFrame, Paradigm paradigm) {
    double seconds = (double) onsetFrame / inputRateHz;
    rejected.removeIf(old -> old.toSeconds() < seconds - SECONDS);
    rejected.add(
        new LiveTrace.Span(
            seconds - paradigm.baselineMs() / 1000.0, seconds + paradigm.endMs() / 1000.0));
  }

  synchronized LiveTrace trace() {
    float[] uv = new float[(int) Math.min(written, ring.length)];
    for (int i = 0; i < uv.length; i++) {
      uv[i] = ring[(int) ((written - uv.length + i) % ring.length)];
    }
    double end = (double) written / RATE_HZ;
    return new LiveTrace(
        end,
        RATE_HZ,
        uv,
        onsets.stream().filter(onset -> onset > end - SECONDS).toList(),
        rejected.stream().filter(span -> span.toSeconds() > end - SECONDS).toList());
  }
}

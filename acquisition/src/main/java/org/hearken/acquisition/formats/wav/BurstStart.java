package org.hearken.acquisition.formats.wav;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one sound begins. A loud one leaves the noise as it starts. A quiet tone's rise begins
 * under the noise, so a rising tone is fitted to it and followed back.
 */
final class BurstStart {
  /** From this many times the noise, the first sample above it is within about a millisecond. */
  private static final double LOUD = 500;

  private final double firstSeconds;
  private final double crossingSeconds;
  private final @Nullable RiseFit fit;

  /** {@code stretch} begins at {@code firstFrame}; the sound was noticed at {@code found} in it. */
  BurstStart(double[] stretch, long firstFrame, int found, int rateHz, double noiseSd) {
    firstSeconds = (double) firstFrame / rateHz;
    double bias = 0;
    for (int i = 0; i < found / 2; i++) {
      bias += stretch[i];
    }
    bias /= Math.max(1, found / 2);
    double[] sound = new double[stretch.length];
    double peak = 0;
    for (int i = 0; i < sound.length; i++) {
      sound[i] = stretch[i] - bias;
      if (Math.abs(sound[i]) > peak) {
        peak = Math.abs(sound[i]);
      }
    }
    // The share of the peak passes over the ringing that resampling puts ahead of a sound.
    double threshold = Math.min(peak, Math.max(6 * noiseSd, peak / 200));
    int crossing = found / 2;
    while (crossing < sound.length - 1 && Math.abs(sound[crossing]) < threshold) {
      crossing++;
    }
    crossingSeconds = (double) crossing / rateHz;
    fit =
        peak < LOUD * noiseSd
            ? RiseFit.of(beforeFall(sound, peak, noiseSd), peak, rateHz).orElse(null)
            : null;
  }

  /** Cuts a short burst where its plateau ends, if the noise lets that be seen. */
  private static double[] beforeFall(double[] sound, double peak, double noiseSd) {
    int end = sound.length;
    while (end > 0 && Math.abs(sound[end - 1]) < 0.7 * peak - 3 * noiseSd) {
      end--;
    }
    return Arrays.copyOf(sound, end);
  }

  /** The onsets of one file's sounds. They share one rise, which no single quiet one could show. */
  static double[] seconds(List<BurstStart> starts) {
    int rise =
        RiseFit.commonRise(
            starts.stream().map(start -> start.fit).filter(Objects::nonNull).toList());
    return starts.stream()
        .mapToDouble(
            s -> s.firstSeconds + (s.fit == null ? s.crossingSeconds : s.fit.seconds(rise)))
        .toArray();
  }
}

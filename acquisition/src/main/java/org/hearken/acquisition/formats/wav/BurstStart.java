package org.hearken.acquisition.formats.wav;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where one sound begins. A loud one leaves the noise as it starts. A quiet tone's rise begins
 * under the noise, so a rising tone is fitted to it and followed back.
 */
final class BurstStart {
  /** From this many times the noise, the first sample above it is within about a millisecond. */
  static final double LOUD = 500;

  private final double firstSeconds;
  private final double crossingSeconds;
  private final @Nullable SteadyTone tone;
  private final @Nullable RiseFit fit;

  /** {@code stretch} begins at {@code firstFrame}; the sound was noticed at {@code found} in it. */
  BurstStart(
      double[] stretch,
      long firstFrame,
      int found,
      int rateHz,
      double noiseSd,
      @Nullable BurstStart previous) {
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
    if (peak < LOUD * noiseSd) {
      double[] rising = beforeFall(sound, peak, noiseSd);
      // A click or a word ends in no steady tone, and has no rise to fit.
      tone =
          SteadyTone.atEndOf(rising, peak, rateHz, previous == null ? null : previous.tone)
              .orElse(null);
      fit = tone == null ? null : new RiseFit(rising, tone, rateHz);
    } else {
      tone = null;
      fit = null;
    }
  }

  /** Cuts a short burst where its plateau ends, if the noise lets that be seen. */
  private static double[] beforeFall(double[] sound, double peak, double noiseSd) {
    int end = sound.length;
    while (end > 0 && Math.abs(sound[end - 1]) < 0.7 * peak - 3 * noiseSd) {
      end--;
    }
    return Arrays.copyOf(sound, end);
  }

  Optional<RiseFit> fit() {
    return Optional.ofNullable(fit);
  }

  /** From the start of the file, given the rise that all its sounds share. */
  double seconds(int rise) {
    return firstSeconds + (fit == null ? crossingSeconds : fit.seconds(rise));
  }
}

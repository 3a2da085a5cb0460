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

  /** Noise alone does not reach this many times its RMS. */
  private static final double CLEAR = 6;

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
      double loud,
      @Nullable BurstStart previous) {
    firstSeconds = (double) firstFrame / rateHz;
    double[] sound = less(stretch, mean(stretch, found / 2));
    double peak = peak(sound);
    // The share of the peak passes over the ringing that resampling puts ahead of a sound.
    double threshold = Math.min(peak, Math.max(CLEAR * noiseSd, peak / 200));
    crossingSeconds = (double) crossing(sound, found / 2, threshold) / rateHz;
    if (peak < loud * noiseSd) {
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

  /** A steep rise leaves the noise at once, so less than {@link #LOUD} will do for it. */
  static double loudFor(int rise) {
    return Math.max(LOUD / 4, Math.min(LOUD, CLEAR / RiseFit.earlyShare(rise)));
  }

  private static double mean(double[] samples, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += samples[i];
    }
    return sum / Math.max(1, count);
  }

  private static double[] less(double[] samples, double bias) {
    double[] rest = new double[samples.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = samples[i] - bias;
    }
    return rest;
  }

  private static double peak(double[] sound) {
    double peak = 0;
    for (double sample : sound) {
      if (Math.abs(sample) > peak) {
        peak = Math.abs(sample);
      }
    }
    return peak;
  }

  private static int crossing(double[] sound, int from, double threshold) {
    int at = from;
    while (at < sound.length - 1 && Math.abs(sound[at]) < threshold) {
      at++;
    }
    return at;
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

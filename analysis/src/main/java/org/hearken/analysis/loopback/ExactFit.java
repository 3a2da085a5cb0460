package org.hearken.analysis.loopback;

import java.util.Arrays;

/**
 * Finds a sound that was played over masking noise. A matched filter would take the noise for the
 * tone, but the noise is known too: only at the true delay does subtracting both leave nothing.
 */
public final class ExactFit {
  /** One packet out of place in a burst leaves more than this share of the energy. */
  private static final double UNEXPLAINED_SHARE = 0.03;

  private ExactFit() {}

  /**
   * Tries every {@code step} samples either side of where the sound is expected.
   *
   * @param sent all that both outputs played from the sound's start to its end, as it should return
   * @param noise the RMS of the loop-back in silence
   */
  public static Match find(Stretch stretch, double[] sent, int expected, int step, double noise) {
    int best = expected;
    double least = Double.POSITIVE_INFINITY;
    for (int start = Math.floorMod(expected, step);
        start + sent.length <= stretch.length();
        start += step) {
      double misfit = stretch.meanSquareWithout(sent, start);
      if (misfit < least) {
        least = misfit;
        best = start;
      }
    }
    double power = Arrays.stream(sent).map(v -> v * v).average().orElse(0);
    double gain = stretch.fit(sent, best).gain();
    return new Match(
        best,
        gain,
        gain * Math.sqrt(power * sent.length) / noise,
        least < 1.3 * noise * noise + UNEXPLAINED_SHARE * power);
  }
}

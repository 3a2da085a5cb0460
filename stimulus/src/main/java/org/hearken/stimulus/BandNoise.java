package org.hearken.stimulus;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Noise between two frequencies that loops without a seam. Its envelope is flattened, so it can be
 * played louder than Gaussian noise before it clips, and has no surges that could evoke a response.
 */
final class BandNoise {
  private static final int FLATTENINGS = 20;

  private BandNoise() {}

  /** One period, with the power of a full-scale sine. */
  static double[] render(int rateHz, int frames, double lowHz, double highHz) {
    DoubleFFT_1D fft = new DoubleFFT_1D(frames);
    double[] complex = new SplittableRandom(frames).doubles(2L * frames, -1, 1).toArray();
    for (int pass = 0; pass <= FLATTENINGS; pass++) {
      for (int i = 0; i < complex.length; i += 2) {
        double size = Math.sqrt(complex[i] * complex[i] + complex[i + 1] * complex[i + 1]);
        complex[i] /= size;
        complex[i + 1] /= size;
      }
      fft.complexForward(complex);
      Arrays.fill(complex, 0, 2 * (int) Math.ceil(lowHz * frames / rateHz), 0);
      Arrays.fill(complex, 2 * ((int) (highHz * frames / rateHz) + 1), complex.length, 0);
      fft.complexInverse(complex, true);
    }
    double[] real = new double[frames];
    Arrays.setAll(real, i -> complex[2 * i]);
    return Samples.atFullScalePower(real);
  }
}

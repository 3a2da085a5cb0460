package org.hearken.analysis.loopback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StretchTest {
  @ParameterizedTest
  @CsvSource({"0, 3", "0.44, 3", "0.44, 30", "-0.6, 16", "1, 1"})
  void theMedianGainIsUnmovedByHumAndByPulsesAHundredTimesTheSound(double gain, int pulseSamples) {
    double[] sweep = new double[1024];
    Arrays.setAll(sweep, i -> 33 * Math.sin(0.2 * i + 0.00067 * i * i));
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 100; start < 400; start += 7) {
      double[] counts = new double[2000];
      Arrays.setAll(
          counts,
          i ->
              2000 * Math.sin(2 * Math.PI * 60 * i / 16_000)
                  + (i % 262 < pulseSamples ? 3300 : 0)
                  + 3 * random.nextGaussian());
      for (int i = 0; i < sweep.length; i++) {
        counts[start + i] += gain * sweep[i];
      }
      counts[start + 500] = Double.NaN;
      assertThat(new Stretch(counts).medianGain(sweep, start)).isCloseTo(gain, within(0.04));
    }
  }
}

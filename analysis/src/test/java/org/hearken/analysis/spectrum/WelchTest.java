package org.hearken.analysis.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WelchTest {
  @Test
  void aSineAndWhiteNoiseHaveTheirTextbookSizes() {
    Random random = new Random(1);
    Welch welch = Welch.resolving(1000, 1);
    for (int i = 0; i < 200_000; i++) {
      welch.add(500 + 10 * Math.sin(2 * Math.PI * 50.3 * i / 1000) + 2 * random.nextGaussian());
    }
    Spectrum spectrum = welch.spectrum();
    assertThat(spectrum.binHz()).isEqualTo(1000.0 / 1024);
    assertThat(spectrum.rms(47, 54)).isCloseTo(10 / Math.sqrt(2), within(0.03));
    assertThat(spectrum.medianDensity(100, 400)).isCloseTo(4 / 500.0, within(2e-4));
  }

  @Test
  void noSegmentSpansAGap() {
    Welch welch = new Welch(100, 8);
    welch.add(new double[] {1, 1, 1, 1, 1, Double.NaN, 9, 9, 9, 9, 9, 9, 9, 9});
    assertThat(welch.spectrum().segments()).isEqualTo(1);
    assertThat(welch.spectrum().rms(0, 50)).isZero();
  }
}

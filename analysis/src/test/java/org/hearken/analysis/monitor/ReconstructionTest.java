package org.hearken.analysis.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReconstructionTest {
  private final DoubleStream.Builder out = DoubleStream.builder();
  private final Reconstruction reconstruction = new Reconstruction(out);

  /**
   * Every 11th value from the 10th on of SciPy's {@code sosfilt(cheby1(8, 0.05, 0.1, output='sos'),
   * x)}, where x is ten times these samples with nine zeros after each.
   */
  @Test
  void agreesWithSciPy() {
    DoubleStream.of(3, -7, 12, 0, 5, 5, -20, 9, 1, -4, 8, 2).forEach(reconstruction::add);
    double[] smooth = out.build().toArray();

    assertThat(smooth).hasSize(120);
    assertThat(IntStream.range(0, 11).mapToDouble(n -> smooth[9 + 11 * n]).toArray())
        .containsExactly(
            new double[] {
              0.0931414,
              2.2587269,
              -5.6154875,
              13.1595159,
              -3.7027113,
              10.14405,
              -8.2454251,
              -10.172128,
              13.6568628,
              -9.4873292,
              8.7357181
            },
            within(1e-6));
  }

  @Test
  void aLostSampleHidesTheJoinAndNoMore() {
    DoubleStream.of(3, Double.NaN, 12, 0, 5, 5, -20, 9, 1, -4, 8, 2).forEach(reconstruction::add);
    double[] smooth = out.build().toArray();

    assertThat(IntStream.range(0, 120).filter(i -> Double.isNaN(smooth[i])).toArray())
        .isEqualTo(IntStream.range(10, 100).toArray());
  }
}

package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReconstructionTest {
  /**
   * Every 11th value from the 10th on of SciPy's {@code sosfilt(cheby1(8, 0.05, 0.1, output='sos'),
   * x)}, where x is ten times these samples with nine zeros after each.
   */
  @Test
  void agreesWithSciPyAcrossBlocks() {
    Reconstruction reconstruction = new Reconstruction();
    double[] smooth =
        DoubleStream.concat(
                Arrays.stream(reconstruction.next(new double[] {3, -7, 12, 0, 5, 99}, 5)),
                Arrays.stream(reconstruction.next(new double[] {5, -20, 9, 1, -4, 8, 2}, 7)))
            .toArray();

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
}

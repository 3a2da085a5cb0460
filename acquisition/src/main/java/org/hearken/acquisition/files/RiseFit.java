package org.hearken.acquisition.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The least-squares onset of a tone that rises to a plateau, for each of the usual rises. */
final class RiseFit {
  private static final double BIN_SECONDS = 0.00025;
  private static final List<double[]> RISES = rises();

  private final double[] explained = new double[RISES.size()];
  private final double[] seconds = new double[RISES.size()];

  private RiseFit() {}

  /** Linear and raised-cosine, from none to 20 ms. */
  private static List<double[]> rises() {
    List<double[]> rises = new ArrayList<>();
    for (int ms : new int[] {0, 2, 5, 10, 15, 20}) {
      int bins = (int) Math.round(ms / 1000.0 / BIN_SECONDS);
      double[] linear = IntStream.range(0, bins).mapToDouble(i -> (i + 0.5) / bins).toArray();
      rises.add(linear);
      rises.add(Arrays.stream(linear).map(x -> 0.5 - 0.5 * Math.cos(Math.PI * x)).toArray());
    }
    return rises;
  }

  /** Empty unless the stretch ends in a steady tone: a click or a word has no rise to fit. */
  static Optional<RiseFit> of(double[] sound, int rateHz) {
    Optional<SteadyTone> tone = SteadyTone.atEndOf(sound, rateHz);
    if (tone.isEmpty()) {
      return Optional.empty();
    }
    int bins = (int) ((double) sound.length / rateHz / BIN_SECONDS) + 2;
    double[] product = new double[bins];
    double[] power = new double[bins];
    double[] carrier = tone.get().over(sound.length);
    for (int i = 0; i < sound.length; i++) {
      int bin = (int) ((double) i / rateHz / BIN_SECONDS);
      product[bin] += sound[i] * carrier[i];
      power[bin] += carrier[i] * carrier[i];
    }
    RiseFit fit = new RiseFit();
    for (int rise = 0; rise < RISES.size(); rise++) {
      fit.slide(rise, product, power);
    }
    return Optional.of(fit);
  }

  private void slide(int rise, double[] product, double[] power) {
    double[] ramp = RISES.get(rise);
    double plateauProduct = 0;
    double plateauPower = 0;
    for (int start = product.length - ramp.length - 1; start >= 0; start--) {
      plateauProduct += product[start + ramp.length];
      plateauPower += power[start + ramp.length];
      double match = plateauProduct;
      double size = plateauPower;
      for (int i = 0; i < ramp.length; i++) {
        match += ramp[i] * product[start + i];
        size += ramp[i] * ramp[i] * power[start + i];
      }
      if (size > 0 && match * match / size > explained[rise]) {
        explained[rise] = match * match / size;
        seconds[rise] = start * BIN_SECONDS;
      }
    }
  }

  /** The rise that explains the most of all these sounds together. */
  static int commonRise(List<RiseFit> fits) {
    return IntStream.range(0, RISES.size())
        .boxed()
        .max(Comparator.comparingDouble(r -> fits.stream().mapToDouble(f -> f.explained[r]).sum()))
        .orElseThrow();
  }

  /** From the start of the stretch. */
  double seconds(int rise) {
    return seconds[rise];
  }
}

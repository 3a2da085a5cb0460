package org.hearken.acquisition.formats.wav;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The least-squares onset of a tone that rises to a plateau, for each of the usual rises. */
final class RiseFit {
  private static final double BIN_SECONDS = 0.00025;
  private static final List<double[]> RISES = rises();

  private final double[] product;
  private final double[] power;

  private record Best(double explained, double seconds) {}

  /** {@code sound} ends in this tone. */
  RiseFit(double[] sound, SteadyTone tone, int rateHz) {
    double binsASample = 1 / (rateHz * BIN_SECONDS);
    int bins = (int) (sound.length * binsASample) + 2;
    product = new double[bins];
    power = new double[bins];
    double[] carrier = tone.over(sound.length);
    for (int bin = 0, from = 0; from < sound.length; bin++) {
      int to = (int) Math.min(sound.length, Math.ceil((bin + 1) / binsASample));
      fill(bin, sound, carrier, from, to);
      from = to;
    }
  }

  private void fill(int bin, double[] sound, double[] carrier, int from, int to) {
    double products = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      products += sound[i] * carrier[i];
      squares += carrier[i] * carrier[i];
    }
    product[bin] = products;
    power[bin] = squares;
  }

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

  private Best slide(int rise) {
    double[] ramp = RISES.get(rise);
    int starts = Math.max(0, product.length - ramp.length);
    double[] match = fromPlateau(product, starts);
    double[] size = fromPlateau(power, starts);
    double[] shifted = new double[starts];
    for (int i = 0; i < ramp.length; i++) {
      addShifted(match, product, i, ramp[i], shifted);
      addShifted(size, power, i, ramp[i] * ramp[i], shifted);
    }
    double explained = 0;
    double seconds = 0;
    for (int start = starts - 1; start >= 0; start--) {
      if (size[start] > 0 && match[start] * match[start] / size[start] > explained) {
        explained = match[start] * match[start] / size[start];
        seconds = start * BIN_SECONDS;
      }
    }
    return new Best(explained, seconds);
  }

  /** For each start, the sum of the bins from the end of its rise on. */
  private static double[] fromPlateau(double[] bins, int starts) {
    double[] sums = new double[starts];
    double sum = 0;
    for (int start = starts - 1; start >= 0; start--) {
      sum += bins[bins.length - starts + start];
      sums[start] = sum;
    }
    return sums;
  }

  /** The copy lines the arrays up, which lets the compiler use vector instructions. */
  private static void addShifted(
      double[] sums, double[] bins, int by, double weight, double[] shifted) {
    System.arraycopy(bins, by, shifted, 0, sums.length);
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * shifted[i];
    }
  }

  /** The rise that explains the most of all these sounds together. */
  static int commonRise(List<RiseFit> fits) {
    double[] explained = new double[RISES.size()];
    Arrays.setAll(
        explained, rise -> fits.stream().mapToDouble(fit -> fit.slide(rise).explained()).sum());
    return IntStream.range(0, RISES.size())
        .boxed()
        .max(Comparator.comparingDouble(rise -> explained[rise]))
        .orElseThrow();
  }

  /** How much of its plateau this rise has reached after half a millisecond. */
  static double earlyShare(int rise) {
    double[] ramp = RISES.get(rise);
    return ramp.length == 0 ? 1 : (ramp[1] + ramp[2]) / 2;
  }

  /** From the start of the stretch. */
  double seconds(int rise) {
    return slide(rise).seconds();
  }
}

package org.hearken.stimulus;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Level and spectrum of rendered samples, by the plain definitions. */
final class Measured {
  private Measured() {}

  static double dbFs(double[] samples) {
    return 10 * Math.log10(2 * Arrays.stream(samples).map(v -> v * v).sum() / samples.length);
  }

  static double[] doubles(float[] samples) {
    return IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).toArray();
  }

  static double[] output(Sound sound, Ear ear) {
    return IntStream.range(0, sound.frames())
        .mapToDouble(i -> ear == Ear.LEFT ? sound.left(i) : sound.right(i))
        .toArray();
  }

  /** The share of the energy between two frequencies, by a Fourier sum at 16 kHz. */
  static double share(double[] samples, double lowHz, double highHz) {
    int n = samples.length;
    double[] cos = IntStream.range(0, n).mapToDouble(i -> Math.cos(2 * Math.PI * i / n)).toArray();
    double[] sin = IntStream.range(0, n).mapToDouble(i -> Math.sin(2 * Math.PI * i / n)).toArray();
    double inBand = 0;
    for (int bin = (int) Math.ceil(lowHz * n / 16_000); bin <= highHz * n / 16_000; bin++) {
      double x = 0;
      double y = 0;
      for (int i = 0; i < n; i++) {
        x += samples[i] * cos[i * bin % n];
        y += samples[i] * sin[i * bin % n];
      }
      inBand += 2 * (x * x + y * y) / n;
    }
    return inBand / Arrays.stream(samples).map(v -> v * v).sum();
  }
}

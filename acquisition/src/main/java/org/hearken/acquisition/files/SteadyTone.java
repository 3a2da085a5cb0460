package org.hearken.acquisition.files;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sine, by its radians a sample and its phase at the first sample of a stretch. */
record SteadyTone(double step, double phase) {
  private static final double PLATEAU_SECONDS = 0.03;
  private static final double LOWEST_HZ = 100;
  private static final double HIGHEST_HZ = 10_000;

  /** The tone that holds most of the power in the stretch's last 30 ms, if one does. */
  static Optional<SteadyTone> atEndOf(double[] sound, int rateHz) {
    int length = (int) (PLATEAU_SECONDS * rateHz);
    int from = sound.length - length;
    if (from < length || length < 12) {
      return Optional.empty();
    }
    double perHz = 2 * Math.PI / rateHz;
    // A third of the plateau is enough to find the tone roughly, at a ninth of the work.
    int third = sound.length - length / 3;
    double highest = Math.min(HIGHEST_HZ * perHz, Math.PI);
    double step = strongest(sound, third, LOWEST_HZ * perHz, highest, 50 * perHz);
    step = strongest(sound, from, step - 60 * perHz, step + 60 * perHz, 10 * perHz);
    // The rise has the same phase, and lengthens the lever on the frequency.
    int withRise = from - length * 2 / 3;
    step = strongest(sound, withRise, step - 8 * perHz, step + 8 * perHz, perHz);
    double[] plateau = spectrum(sound, from, step);
    double energy = Arrays.stream(sound, from, sound.length).map(x -> x * x).sum();
    double amplitude = 2 * Math.hypot(plateau[0], plateau[1]) / length;
    double peak = Arrays.stream(sound).map(Math::abs).max().orElse(0);
    if (amplitude * amplitude * length / 2 < energy / 2 || amplitude < peak / 5) {
      return Optional.empty();
    }
    double[] whole = spectrum(sound, withRise, step);
    return Optional.of(new SteadyTone(step, Math.atan2(whole[1], whole[0]) - step * sound.length));
  }

  double[] over(int length) {
    return IntStream.range(0, length).mapToDouble(i -> Math.cos(step * i + phase)).toArray();
  }

  private static double strongest(double[] sound, int from, double low, double high, double by) {
    double best = low;
    double most = 0;
    for (int i = 0; low + i * by <= high; i++) {
      double[] at = spectrum(sound, from, low + i * by);
      double power = at[0] * at[0] + at[1] * at[1];
      if (power > most) {
        most = power;
        best = low + i * by;
      }
    }
    return best;
  }

  /** Goertzel's algorithm: real and imaginary parts, phased at the sample after the last. */
  private static double[] spectrum(double[] sound, int from, double step) {
    double cos = Math.cos(step);
    double last = 0;
    double before = 0;
    for (int i = from; i < sound.length; i++) {
      double next = sound[i] - before + 2 * cos * last;
      before = last;
      last = next;
    }
    return new double[] {last * cos - before, last * Math.sin(step)};
  }
}

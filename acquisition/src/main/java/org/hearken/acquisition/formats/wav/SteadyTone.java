package org.hearken.acquisition.formats.wav;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sine, by its radians a sample and its phase at the first sample of a stretch. */
record SteadyTone(double step, double phase) {
  private static final double PLATEAU_SECONDS = 0.03;
  private static final double LOWEST_HZ = 100;
  private static final double HIGHEST_HZ = 10_000;

  /**
   * The tone that holds most of the power in the stretch's last 30 ms, if one does. Trying the
   * likely one first saves the search.
   */
  static Optional<SteadyTone> atEndOf(
      double[] sound, double peak, int rateHz, @Nullable SteadyTone likely) {
    int length = (int) (PLATEAU_SECONDS * rateHz);
    int from = sound.length - length;
    if (from < length || length < 12) {
      return Optional.empty();
    }
    double perHz = 2 * Math.PI / rateHz;
    // The rise has the same phase, and lengthens the lever on the frequency.
    int withRise = from - length * 2 / 3;
    if (likely != null) {
      double near = refined(sound, withRise, likely.step, perHz);
      Optional<SteadyTone> same =
          Math.abs(near - likely.step) < 7.5 * perHz
              ? checked(sound, from, withRise, near, peak)
              : Optional.empty();
      if (same.isPresent()) {
        return same;
      }
    }
    // A third of the plateau is enough to find the tone roughly, at a ninth of the work.
    int third = sound.length - length / 3;
    double highest = Math.min(HIGHEST_HZ * perHz, Math.PI);
    double step = strongest(sound, third, LOWEST_HZ * perHz, highest, 50 * perHz);
    step = strongest(sound, from, step - 60 * perHz, step + 60 * perHz, 10 * perHz);
    return checked(sound, from, withRise, refined(sound, withRise, step, perHz), peak);
  }

  private static double refined(double[] sound, int from, double step, double perHz) {
    return strongest(sound, from, step - 8 * perHz, step + 8 * perHz, perHz);
  }

  private static Optional<SteadyTone> checked(
      double[] sound, int from, int withRise, double step, double peak) {
    int length = sound.length - from;
    double[] plateau = spectrum(sound, from, step);

    double amplitude = 2 * Math.hypot(plateau[0], plateau[1]) / length;

    if (amplitude * amplitude * length / 2 < energy(sound, from) / 2 || amplitude < peak / 5) {
      return Optional.empty();
    }
    double[] whole = spectrum(sound, withRise, step);
    return Optional.of(new SteadyTone(step, Math.atan2(whole[1], whole[0]) - step * sound.length));
  }

  /** By turning a unit vector, which costs far less than a cosine for each sample. */
  double[] over(int length) {
    double[] tone = new double[length];
    double cos = Math.cos(step);
    double sin = Math.sin(step);
    double x = Math.cos(phase);
    double y = Math.sin(phase);
    for (int i = 0; i < length; i++) {
      tone[i] = x;
      x = x * cos - y * sin;
      y = y * cos + tone[i] * sin;
    }
    return tone;
  }

  private static double energy(double[] sound, int from) {
    double energy = 0;
    for (int i = from; i < sound.length; i++) {
      energy += sound[i] * sound[i];
    }
    return energy;
  }

  /** Goertzel's algorithm at all the frequencies side by side, so that none waits for itself. */
  private static double strongest(double[] sound, int from, double low, double high, double by) {
    int count = 0;
    while (low + count * by <= high) {
      count++;
    }
    double[] twiceCos = new double[count];
    for (int k = 0; k < count; k++) {
      twiceCos[k] = 2 * Math.cos(low + k * by);
    }
    double[] last = new double[count];
    double[] before = new double[count];
    int at = from;
    if ((sound.length - from) % 4 != 0) {
      // Silence ahead of the samples changes nothing, and makes their number a multiple of four.
      at -= 4 - (sound.length - from) % 4;
    }
    for (; at < sound.length; at += 4) {
      advance(
          twiceCos,
          last,
          before,
          at < from ? 0 : sound[at],
          at + 1 < from ? 0 : sound[at + 1],
          at + 2 < from ? 0 : sound[at + 2],
          sound[at + 3]);
    }
    double best = low;
    double most = 0;
    for (int k = 0; k < count; k++) {
      double power = last[k] * last[k] + before[k] * before[k] - twiceCos[k] * last[k] * before[k];
      if (power > most) {
        most = power;
        best = low + k * by;
      }
    }
    return best;
  }

  private static void advance(
      double[] twiceCos, double[] last, double[] before, double a, double b, double c, double d) {
    for (int k = 0; k < twiceCos.length; k++) {
      double first = a - before[k] + twiceCos[k] * last[k];
      double second = b - last[k] + twiceCos[k] * first;
      double third = c - first + twiceCos[k] * second;
      last[k] = d - second + twiceCos[k] * third;
      before[k] = third;
    }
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

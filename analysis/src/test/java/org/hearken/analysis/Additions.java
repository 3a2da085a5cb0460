package org.hearken.analysis;

import static org.hearken.analysis.RestingEeg.RATE_HZ;
import static org.hearken.analysis.Signals.bump;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up responses and artefacts to add to resting EEG. */
final class Additions {
  /** Each draws one patient's waveform, in µV by the ms after the onset. */
  enum Shape {
    ADULT,
    INFANT,
    INVERTED,
    /** The adult waveform, 120 ms late. */
    LATE,
    /** Three peaks of any polarity, anywhere from 60 to 330 ms. */
    ARBITRARY;

    /** Scaled to this much from its lowest to its highest point. */
    DoubleUnaryOperator draw(Random random, double uv) {
      DoubleUnaryOperator wave =
          switch (this) {
            case ADULT -> adult(random);
            case INFANT -> infant(random);
            case INVERTED -> adult(random).andThen(value -> -value);
            case LATE -> adult(random).compose(ms -> ms - 120);
            case ARBITRARY -> arbitrary(random);
          };
      var range = IntStream.range(0, 600).mapToDouble(wave::applyAsDouble).summaryStatistics();
      return wave.andThen(value -> value * uv / (range.getMax() - range.getMin()));
    }
  }

  private Additions() {}

  /** Adds a response at each onset, whose size varies by 30 % from one to the next. */
  static void responses(double[] uv, double[] onsets, DoubleUnaryOperator wave, Random random) {
    double[] samples = Signals.sampled(RATE_HZ, 0.7, t -> wave.applyAsDouble(1000 * t));
    for (double onset : onsets) {
      double size = Math.exp(0.3 * random.nextGaussian() - 0.045);
      for (int i = 0; i < samples.length; i++) {
        uv[(int) Math.round(onset * RATE_HZ) + i] += size * samples[i];
      }
    }
  }

  /**
   * Adds blinks of 20 to 120 µV, all of one polarity, about every 4 s; and about every 12 s, 1 to 5
   * s of movement at 10 to 40 µV RMS. Many of both stay under the rejection limit.
   */
  static void restlessness(double[] uv, Random random) {
    for (int at = wait(4, random); at < uv.length - 150; at += wait(4, random)) {
      double size = random.nextDouble(20, 120);
      double widthMs = random.nextDouble(40, 90);
      for (int i = 0; i < 150; i++) {
        uv[at + i] += size * bump(i * 1000.0 / RATE_HZ, 300, widthMs);
      }
    }
    for (int at = wait(12, random); at < uv.length; at += wait(12, random)) {
      double size = random.nextDouble(10, 40);
      int length = random.nextInt(RATE_HZ, 5 * RATE_HZ);
      double drift = 0;
      for (int i = 0; i < length && at + i < uv.length; i++) {
        drift = 0.95 * drift + 0.31 * random.nextGaussian();
        uv[at + i] += size * drift * Math.min(1, Math.min(i, length - i) / 25.0);
      }
    }
  }

  private static int wait(double meanSeconds, Random random) {
    return (int) (-meanSeconds * RATE_HZ * Math.log(1 - random.nextDouble()));
  }

  private static DoubleUnaryOperator adult(Random random) {
    double n1 = random.nextDouble(95, 150);
    double p2 = n1 + random.nextDouble(65, 115);
    double share = random.nextDouble(0.35, 0.65);
    return sum(
        peak(random.nextDouble(0.2), n1 - 48, 12),
        peak(-share, n1, random.nextDouble(16, 26)),
        peak(1 - share, p2, random.nextDouble(22, 36)),
        peak(-random.nextDouble(0.2), p2 + 95, 35));
  }

  private static DoubleUnaryOperator infant(Random random) {
    double p1 = random.nextDouble(140, 280);
    return sum(
        peak(1, p1, random.nextDouble(30, 65)),
        peak(-random.nextDouble(0.6), p1 + random.nextDouble(140, 240), random.nextDouble(45, 80)));
  }

  private static DoubleUnaryOperator arbitrary(Random random) {
    return sum(
        Stream.generate(
                () ->
                    peak(
                        random.nextGaussian(),
                        random.nextDouble(60, 330),
                        random.nextDouble(18, 45)))
            .limit(3)
            .toArray(DoubleUnaryOperator[]::new));
  }

  private static DoubleUnaryOperator peak(double size, double atMs, double widthMs) {
    return ms -> size * bump(ms, atMs, widthMs);
  }

  private static DoubleUnaryOperator sum(DoubleUnaryOperator... peaks) {
    return ms -> Arrays.stream(peaks).mapToDouble(peak -> peak.applyAsDouble(ms)).sum();
  }
}

package org.hearken.stimulus;

import java.util.Arrays;
import java.util.List;

/** Stand-ins with the length and the main band of four consonants. They are not recordings. */
final class SyntheticSpeech {
  private static final int RATE_HZ = 48_000;
  private static final double RAMP_MS = 4;
  private static final double VOICE_HZ = 125;

  static final List<SpeechSound> SOUNDS =
      List.of(
          sound("/m/", hum(30)),
          sound("/g/", noise(21, 900, 1600)),
          sound("/t/", noise(30, 2500, 4000)),
          sound("/s/", noise(50, 5000, 8000)));

  private SyntheticSpeech() {}

  private static SpeechSound sound(String name, double[] samples) {
    return new SpeechSound(name, Samples.ramped(samples, RAMP_MS * RATE_HZ / 1000), RATE_HZ, true);
  }

  /** A voice whose second harmonic lies on the nasal resonance. */
  private static double[] hum(int ms) {
    double[] samples = new double[ms * RATE_HZ / 1000];
    Arrays.setAll(
        samples,
        i -> {
          double phase = 2 * Math.PI * VOICE_HZ * i / RATE_HZ;
          return 0.3 * Math.sin(phase) + Math.sin(2 * phase) + 0.3 * Math.sin(3 * phase);
        });
    return samples;
  }

  private static double[] noise(int ms, double lowHz, double highHz) {
    return BandNoise.render(RATE_HZ, ms * RATE_HZ / 1000, lowHz, highHz);
  }
}

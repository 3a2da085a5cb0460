package org.hearken.stimulus;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A short speech sound. Its level is its mean power, which a meter shows when it is repeated. */
public final class SpeechSound {
  static final int LONGEST_MS = 400;
  public static final int LONGEST_NAME = 16;

  private static final int SHORTEST_MS = 5;
  private static final int LOWEST_RATE_HZ = 1000;
  private static final int HIGHEST_RATE_HZ = 768_000;

  /** 60 dB under full scale: what is quieter is a recorder's own noise. */
  private static final double SILENT_PEAK = 0.001;

  /** A sound begins and ends where it comes within 40 dB of its peak. */
  private static final double EDGE_SHARE_OF_PEAK = 0.01;

  /** A recording cut in mid-wave would click, and a click is heard at every frequency. */
  private static final double EDGE_RAMP_MS = 1;

  private static final double LEAST_PLAYABLE_SHARE_OF_POWER = 0.1;

  private final String name;
  private final double[] samples;
  private final int rateHz;
  private final boolean synthetic;
  private final Map<Integer, double[]> byRate = new ConcurrentHashMap<>();

  SpeechSound(String name, double[] samples, int rateHz, boolean synthetic) {
    this.name = name;
    this.samples = samples;
    this.rateHz = rateHz;
    this.synthetic = synthetic;
  }

  /** The synthetic /m/, /g/, /t/ and /s/. */
  public static List<SpeechSound> builtIn() {
    return SyntheticSpeech.SOUNDS;
  }

  /**
   * A recording, with full scale as 1. Silence before and after it is cut, so that latencies count
   * from the sound itself.
   *
   * @throws SoundRefusedException if it cannot serve as a stimulus
   */
  public static SpeechSound of(String name, double[] samples, int rateHz) {
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(c -> c == ',' || Character.isISOControl(c))) {
      throw SoundRefusedException.of("soundName", LONGEST_NAME);
    }
    if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
      throw SoundRefusedException.of("soundRate", name, rateHz, LOWEST_RATE_HZ, HIGHEST_RATE_HZ);
    }
    double[] sound = trimmed(name, samples);
    double ms = 1000.0 * sound.length / rateHz;
    if (Math.round(ms) > LONGEST_MS) {
      throw SoundRefusedException.of("soundTooLong", name, ms, LONGEST_MS);
    }
    if (ms < SHORTEST_MS) {
      throw SoundRefusedException.of("soundTooShort", name, ms, SHORTEST_MS);
    }
    return new SpeechSound(
        name, Samples.ramped(sound, EDGE_RAMP_MS * rateHz / 1000), rateHz, false);
  }

  public String name() {
    return name;
  }

  /** Whether Hearken made it. Screens and reports say so. */
  public boolean synthetic() {
    return synthetic;
  }

  public double durationMs() {
    return 1000.0 * samples.length / rateHz;
  }

  /** The samples, with full scale as 1. The level is that of the part that the device can play. */
  public float[] render(int rateHz, DbFs level) {
    return Samples.atLevel(byRate.computeIfAbsent(rateHz, this::resampled), level, name);
  }

  @Override
  public String toString() {
    return name;
  }

  private double[] resampled(int toHz) {
    double[] resampled = Resampling.of(samples, rateHz, toHz);
    if (Samples.power(resampled) < LEAST_PLAYABLE_SHARE_OF_POWER * Samples.power(samples)) {
      throw SoundRefusedException.of("soundTooHigh", name, ToneBurst.highestHz(toHz));
    }
    return Samples.atFullScalePower(resampled);
  }

  private static double[] trimmed(String name, double[] samples) {
    if (!Arrays.stream(samples).allMatch(Double::isFinite)) {
      throw SoundRefusedException.of("soundNotFinite", name);
    }
    // The median is the offset of the silence; a lopsided sound would move the mean away from it.
    double rest = Arrays.stream(samples).sorted().skip(samples.length / 2).findFirst().orElse(0);
    double[] centred = Arrays.stream(samples).map(v -> v - rest).toArray();
    double peak = Samples.peak(centred);
    if (peak < SILENT_PEAK) {
      throw SoundRefusedException.of("soundSilent", name);
    }
    int from = 0;
    int to = centred.length;
    while (Math.abs(centred[from]) < EDGE_SHARE_OF_PEAK * peak) {
      from++;
    }
    while (Math.abs(centred[to - 1]) < EDGE_SHARE_OF_PEAK * peak) {
      to--;
    }
    return Arrays.copyOfRange(centred, from, to);
  }
}

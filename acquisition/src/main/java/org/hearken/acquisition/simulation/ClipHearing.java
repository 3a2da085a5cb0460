package org.hearken.acquisition.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Hears one burst whole, which is far faster than listening for it as {@link Hearing} does. */
final class ClipHearing {
  /** A burst is still rising after 2 ms, and a noise that was already on is not. */
  private static final int START_FRAMES = 32;

  private static final int STEADY_FRAMES = 1024;

  private final Map<Integer, StrongestTone> spectra = new HashMap<>();

  /** The noise on this output, if it was on before the burst on the other. */
  Optional<Band> steady(short[] pcm, short[] other) {
    int otherStart = start(other);
    if (start(pcm) >= START_FRAMES || otherStart == other.length) {
      return Optional.empty();
    }
    double[] samples = counts(pcm, 0, Math.min(pcm.length, STEADY_FRAMES));
    boolean leads = otherStart >= 2 * START_FRAMES;
    // With dither on both outputs only the noise's own power can show that it was there first.
    if (!leads && !(power(pcm, START_FRAMES) > Math.max(1, power(pcm, pcm.length) / 4))) {
      return Optional.empty();
    }
    return Optional.of(SoundAnalysis.ofSteady(samples, spectrum(samples.length)));
  }

  Optional<HeardSound> burst(Side side, short[] pcm, double atSeconds) {
    int start = start(pcm);
    if (start == pcm.length) {
      return Optional.empty();
    }
    int from = Math.max(0, start - START_FRAMES);
    int to = pcm.length;
    while (pcm[to - 1] == 0) {
      to--;
    }
    double[] samples = counts(pcm, from, to);
    SoundAnalysis sound = new SoundAnalysis(samples, spectrum(samples.length));
    return sound.peakPower() > Hearing.NOTICE_RATIO * ToneAmplitude.DITHER_VARIANCE
        ? Optional.of(sound.heard(side, atSeconds + (double) from / Subject.RATE_HZ, true))
        : Optional.empty();
  }

  private StrongestTone spectrum(int frames) {
    return spectra.computeIfAbsent(
        Math.max(1024, 2 * Integer.highestOneBit(frames)), StrongestTone::new);
  }

  private static int start(short[] pcm) {
    int start = 0;
    while (start < pcm.length && pcm[start] == 0) {
      start++;
    }
    return start;
  }

  private static double power(short[] pcm, int frames) {
    long energy = 0;
    for (int i = 0; i < Math.min(frames, pcm.length); i++) {
      energy += (long) pcm[i] * pcm[i];
    }
    return (double) energy / frames;
  }

  private static double[] counts(short[] pcm, int from, int to) {
    double[] counts = new double[to - from];
    for (int i = from; i < to; i++) {
      counts[i - from] = pcm[i];
    }
    return counts;
  }
}

package org.hearken.acquisition.simulation;

import java.util.ArrayList;
import java.util.List;

/** The onset, level and spectrum of the one sound in a stretch of samples. */
final class SoundAnalysis {
  /** Speech is heard by its loudest 20 ms. */
  private static final int LOUDNESS_FRAMES = 320;

  /** Below this power, in counts squared, dither would pass for a broad spectrum. */
  private static final double LEAST_BROAD_POWER = 16;

  private static final double TONAL_SHARE = 0.9;
  private static final double ONSET_SHARE_OF_RMS = 0.15;

  private final Band strongest;
  private final List<Band> bands = new ArrayList<>();
  private final double onsetFrame;
  private final double peakPower;

  SoundAnalysis(double[] samples, StrongestTone spectrum) {
    StrongestTone.Peak peak = spectrum.peak(samples, 0, samples.length);
    peakPower = peak.power();
    ToneAmplitude envelope = new ToneAmplitude(samples, peak.hz());
    strongest = Band.ofPower(peak.hz(), envelope.peakCounts() * envelope.peakCounts() / 2);
    double power = loudestPower(samples);
    double total = spectrum.total();
    if (power < LEAST_BROAD_POWER || spectrum.thirdOctave(peak.hz()) > TONAL_SHARE * total) {
      bands.add(strongest);
      onsetFrame = envelope.onsetFrame();
      return;
    }
    for (int third = -9; third <= 9; third++) {
      double hz = 1000 * Math.pow(2, third / 3.0);
      bands.add(Band.ofPower(hz, power * spectrum.thirdOctave(hz) / total));
    }
    double edge = Math.max(1.5, ONSET_SHARE_OF_RMS * Math.sqrt(power));
    int first = 0;
    while (Math.abs(samples[first]) < edge) {
      first++;
    }
    onsetFrame = first;
  }

  /** A steady noise, as one band about its strongest frequency. */
  static Band ofSteady(double[] samples, StrongestTone spectrum) {
    double energy = 0;
    for (double sample : samples) {
      energy += sample * sample;
    }
    return Band.ofPower(
        spectrum.peak(samples, 0, samples.length).hz(),
        energy / samples.length - ToneAmplitude.DITHER_VARIANCE);
  }

  double onsetFrame() {
    return onsetFrame;
  }

  /** As {@link StrongestTone.Peak} gives it. */
  double peakPower() {
    return peakPower;
  }

  HeardSound heard(Side side, double firstSampleSeconds, boolean settled) {
    double onsetSeconds = firstSampleSeconds + onsetFrame / Subject.RATE_HZ;
    return new HeardSound(side, onsetSeconds, strongest.hz(), strongest.db(), bands, settled);
  }

  private static double loudestPower(double[] samples) {
    double energy = 0;
    double most = 0;
    for (int i = 0; i < samples.length; i++) {
      double leaving = i < LOUDNESS_FRAMES ? 0 : samples[i - LOUDNESS_FRAMES];
      energy += samples[i] * samples[i] - leaving * leaving;
      most = energy > most ? energy : most;
    }
    return most / LOUDNESS_FRAMES;
  }
}

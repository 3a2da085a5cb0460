package org.hearken.acquisition.simulation;

import java.util.SplittableRandom;

/**
 * The bench test's patient: one cycle of a 10 Hz sine, trough first, from 50 ms after the onset of
 * every sound in either ear, over very little noise.
 */
public final class ArtificialPatient implements Subject {
  private static final double SINE_HZ = 10;
  private static final double LATENCY_SECONDS = 0.05;
  private static final double NOISE_UV = 0.3;

  private final double amplitudeUv;
  private final double delayMs;
  private final double jitterMs;
  private final SplittableRandom random;
  private final SplittableRandom timing;
  private final Hearing leftEar = new Hearing(Side.LEFT, this::heard);
  private final Hearing rightEar = new Hearing(Side.RIGHT, this::heard);
  private double onsetSeconds = Double.NEGATIVE_INFINITY;
  private double lateSeconds;
  private long frame;

  /** A patient whose sine peaks at {@code amplitudeUv}. */
  public ArtificialPatient(double amplitudeUv, long seed) {
    this(amplitudeUv, 0, 0, seed);
  }

  /** One that answers late, by a normal variable with this mean and standard deviation. */
  public ArtificialPatient(double amplitudeUv, double delayMs, double jitterMs, long seed) {
    this.delayMs = Range.require("The artificial patient's delay (ms)", delayMs, 0, 250);
    this.jitterMs = Range.require("The artificial patient's jitter (ms)", jitterMs, 0, 10);
    this.amplitudeUv = Range.require("The artificial response (uV)", amplitudeUv, 0, 1000);
    random = new SplittableRandom(seed);
    timing = new SplittableRandom(seed).split();
  }

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    leftEar.accept(left, frames);
    rightEar.accept(right, frames);
    for (int i = 0; i < frames; i++, frame++) {
      double cycles =
          ((double) frame / RATE_HZ - onsetSeconds - LATENCY_SECONDS - lateSeconds) * SINE_HZ;
      double sine = cycles > 0 && cycles < 1 ? -Math.sin(2 * Math.PI * cycles) : 0;
      eegUv[i] = amplitudeUv * sine + NOISE_UV * random.nextGaussian();
    }
  }

  private void heard(HeardSound sound) {
    // One sound is reported several times, as its measurement settles.
    if (sound.onsetSeconds() - onsetSeconds > 1 / SINE_HZ) {
      lateSeconds = (delayMs + jitterMs * timing.nextGaussian()) / 1000;
    }
    onsetSeconds = sound.onsetSeconds();
  }
}

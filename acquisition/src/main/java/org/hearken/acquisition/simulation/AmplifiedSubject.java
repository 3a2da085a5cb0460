package org.hearken.acquisition.simulation;

import java.util.SplittableRandom;

/** A subject seen through an amplifier that is not ideal. */
final class AmplifiedSubject implements Subject {
  private final Subject subject;
  private final Amplifier amplifier;
  private final SplittableRandom random;
  private final double noiseUv;
  private final double charging;
  private final double following;
  private double capacitorUv;
  private double smoothedUv;

  AmplifiedSubject(Subject subject, Amplifier amplifier, long seed) {
    this.subject = subject;
    this.amplifier = amplifier;
    random = new SplittableRandom(seed);
    noiseUv = amplifier.noiseNv() / 1000 * Math.sqrt(RATE_HZ / 2.0);
    charging = sharePerSample(amplifier.lowCutHz());
    following = sharePerSample(amplifier.highCutHz());
  }

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    subject.listen(left, right, frames, eegUv);
    double limit = amplifier.saturationUv();
    for (int i = 0; i < frames; i++) {
      double coupled = eegUv[i] + noiseUv * random.nextGaussian() - capacitorUv;
      capacitorUv += charging * coupled;
      smoothedUv += following * (coupled - smoothedUv);
      double uv = amplifier.gain() * smoothedUv;
      eegUv[i] = Double.isInfinite(limit) ? uv : limit * Math.tanh(uv / limit);
    }
  }

  /** How far an RC circuit with this corner moves towards its input in one sample. */
  private static double sharePerSample(double hz) {
    return -Math.expm1(-2 * Math.PI * hz / RATE_HZ);
  }
}

package org.hearken.acquisition.simulation;

/**
 * What an emulated amplifier does to its input: adds noise, filters, scales and compresses.
 *
 * @param gain over the nominal gain; negative if the leads are swapped
 * @param lowCutHz the corner of a first-order high-pass; 0 for none
 * @param highCutHz the corner of a first-order low-pass; infinite for none
 * @param saturationUv the S of S tanh(x / S); infinite for no compression
 * @param noiseNv white noise at the input, in nV per root hertz
 */
public record Amplifier(
    double gain, double lowCutHz, double highCutHz, double saturationUv, double noiseNv) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  public static final Amplifier IDEAL = new Amplifier(1, 0, NONE, NONE, 0);

  /** A sound unit, with enough of each trait for a self-test to measure. */
  public static final Amplifier TYPICAL = new Amplifier(1, 0.16, 300, 2000, 30);

  public Amplifier {
    Range.require("The amplifier's gain", gain, -100, 100);
    Range.require("The low cut-off (Hz)", lowCutHz, 0, 2000);
    Range.require("The high cut-off (Hz)", highCutHz, 1, NONE);
    Range.require("The saturation (uV)", saturationUv, 1, NONE);
    Range.require("The amplifier's noise (nV per root Hz)", noiseNv, 0, 1e6);
  }

  public Amplifier withGain(double other) {
    return new Amplifier(other, lowCutHz, highCutHz, saturationUv, noiseNv);
  }

  public Amplifier withCutOffs(double lowHz, double highHz) {
    return new Amplifier(gain, lowHz, highHz, saturationUv, noiseNv);
  }

  public Amplifier withSaturation(double uv) {
    return new Amplifier(gain, lowCutHz, highCutHz, uv, noiseNv);
  }

  public Amplifier withNoise(double nv) {
    return new Amplifier(gain, lowCutHz, highCutHz, saturationUv, nv);
  }

  /** The subject as this amplifier passes it on. */
  public Subject on(Subject subject, long seed) {
    return equals(IDEAL) ? subject : new AmplifiedSubject(subject, this, seed);
  }
}

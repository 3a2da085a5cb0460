package org.hearken.acquisition;

/**
 * How an electrode's impedance attenuates the drive on its way back: gain = scale R / (R + Z).
 *
 * @param inputKOhm R, the load at the amplifier's input
 */
public record ImpedanceDivider(double scale, double inputKOhm) {
  /** The circuit's values are unpublished. These are the emulator's. */
  public static final ImpedanceDivider NOMINAL = new ImpedanceDivider(0.5, 20);

  public double gain(double kOhm) {
    return scale * inputKOhm / (inputKOhm + kOhm);
  }

  public double kOhm(double gain) {
    return Math.max(0, inputKOhm * (scale / gain - 1));
  }
}

package org.hearken.acquisition;

import org.hearken.acquisition.ImplausibleDividerException.Reason;

/**
 * How an electrode's impedance attenuates the drive on its way back: gain = scale R / (R + Z).
 *
 * @param inputKOhm R, the load at the amplifier's input
 */
public record ImpedanceDivider(double scale, double inputKOhm) {
  /** The circuit's values are unpublished. These are the emulator's. */
  public static final ImpedanceDivider NOMINAL = new ImpedanceDivider(0.5, 20);

  public static final double LARGEST_RESISTOR_KOHM = 100;
  public static final double LEAST_APART_KOHM = 5;

  /** Below this the drive is a few counts, and the reading is noise. */
  private static final double LEAST_GAIN = 0.01;

  /** A smaller fall would let a reading's own error decide the fit. */
  private static final double LEAST_FALL = 0.05;

  private static final double LEAST_INPUT_KOHM = 1;

  /** The gain that was measured with a known resistor in place of an electrode. */
  public record Point(double kOhm, double gain) {}

  /** The divider through both points, in either order. */
  public static ImpedanceDivider fit(Point one, Point other) throws ImplausibleDividerException {
    Point low = one.kOhm <= other.kOhm ? one : other;
    Point high = one.kOhm <= other.kOhm ? other : one;
    require(low.kOhm >= 0 && high.kOhm <= LARGEST_RESISTOR_KOHM, Reason.RESISTOR_OUT_OF_RANGE);
    require(high.kOhm - low.kOhm >= LEAST_APART_KOHM, Reason.RESISTORS_TOO_CLOSE);
    require(low.gain >= LEAST_GAIN && high.gain >= LEAST_GAIN, Reason.NO_RETURN);
    require(high.gain <= low.gain * (1 - LEAST_FALL), Reason.GAIN_DOES_NOT_FALL);
    // 1 / gain is a straight line in Z: 1 / scale + Z / (scale R).
    double slope = (1 / high.gain - 1 / low.gain) / (high.kOhm - low.kOhm);
    double intercept = 1 / low.gain - slope * low.kOhm;
    // Resistors cannot return more than they are given, so the scale is at most 1.
    require(intercept >= 1 && intercept / slope >= LEAST_INPUT_KOHM, Reason.NOT_A_DIVIDER);
    return new ImpedanceDivider(1 / intercept, intercept / slope);
  }

  public double gain(double kOhm) {
    return scale * inputKOhm / (inputKOhm + kOhm);
  }

  public double kOhm(double gain) {
    return Math.max(0, inputKOhm * (scale / gain - 1));
  }

  private static void require(boolean plausible, Reason otherwise)
      throws ImplausibleDividerException {
    if (!plausible) {
      throw new ImplausibleDividerException(otherwise);
    }
  }
}

package org.hearken.analysis;

/**
 * A fourth-order Butterworth high-pass that leaves out the EEG, and the mains if the rate allows.
 */
public final class AboveEeg {
  /** With no input at all the state would decay into subnormal numbers, which are very slow. */
  private static final double BIAS = 1e-12;

  private final Section first;
  private final Section second;

  private static final class Section {
    final double gain;
    final double a1;
    final double a2;
    double z1;
    double z2;

    Section(double warped, double damping) {
      gain = 1 / (1 + damping * warped + warped * warped);
      a1 = 2 * (warped * warped - 1) * gain;
      a2 = (1 - damping * warped + warped * warped) * gain;
    }

    double next(double sample) {
      double in = gain * (sample + BIAS);
      double out = in + z1;
      z1 = z2 - 2 * in - a1 * out;
      z2 = in - a2 * out;
      return out;
    }
  }

  public AboveEeg(double rateHz) {
    double cornerHz = rateHz >= 2000 ? 120 : Math.min(35, 0.3 * rateHz);
    double warped = StrictMath.tan(Math.PI * cornerHz / rateHz);
    first = new Section(warped, 2 * StrictMath.cos(Math.PI / 8));
    second = new Section(warped, 2 * StrictMath.cos(3 * Math.PI / 8));
  }

  public double next(double sample) {
    return second.next(first.next(sample));
  }
}

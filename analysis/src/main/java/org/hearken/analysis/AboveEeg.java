package org.hearken.analysis;

/**
 * A fourth-order Butterworth high-pass that leaves out the EEG, and the mains if the rate allows.
 */
public final class AboveEeg {
  /** With no input at all the state would decay into subnormal numbers, which are very slow. */
  private static final double BIAS = 1e-100;

  private final Poles first;
  private final Poles second;

  /** The last input, and its first three differences. */
  private final double[] zeros = new double[4];

  /** The last two outputs of each pair of poles. */
  private final double[] poles = new double[4];

  private record Poles(double gain, double a1, double a2) {
    static Poles of(double warped, double damping) {
      double gain = 1 / (1 + damping * warped + warped * warped);
      return new Poles(
          gain, 2 * (warped * warped - 1) * gain, (1 - damping * warped + warped * warped) * gain);
    }
  }

  public AboveEeg(double rateHz) {
    double cornerHz = rateHz >= 2000 ? 120 : Math.min(35, 0.3 * rateHz);
    double warped = StrictMath.tan(Math.PI * cornerHz / rateHz);
    first = Poles.of(warped, 2 * StrictMath.cos(Math.PI / 8));
    second = Poles.of(warped, 2 * StrictMath.cos(3 * Math.PI / 8));
  }

  /** Filters the next samples in place. */
  public void filter(double[] uv, int count) {
    double gain = first.gain() * second.gain();
    double in = zeros[0];
    double d1 = zeros[1];
    double d2 = zeros[2];
    double d3 = zeros[3];
    double u1 = poles[0];
    double u2 = poles[1];
    double v1 = poles[2];
    double v2 = poles[3];

    for (int i = 0; i < count; i++) {
      double next1 = uv[i] - in;
      double next2 = next1 - d1;
      double next3 = next2 - d2;
      double u = gain * (next3 - d3) + BIAS - first.a2() * u2 - first.a1() * u1;
      double v = u - second.a2() * v2 - second.a1() * v1;
      in = uv[i];
      d1 = next1;
      d2 = next2;
      d3 = next3;
      u2 = u1;
      u1 = u;
      v2 = v1;
      v1 = v;
      uv[i] = v;
    }
    zeros[0] = in;
    zeros[1] = d1;
    zeros[2] = d2;
    zeros[3] = d3;
    poles[0] = u1;
    poles[1] = u2;
    poles[2] = v1;
    poles[3] = v2;
  }
}

package org.hearken.acquisition.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Ongoing EEG: a 1/f spectrum with an alpha rhythm, made at 250 Hz and smoothly interpolated. */
final class BackgroundEeg implements OngoingEeg {
  private static final int FRAMES_PER_KNOT = 64;
  private static final double KNOT_HZ = (double) Subject.RATE_HZ / FRAMES_PER_KNOT;

  /** Equal first-order noises, evenly spaced on a log scale, sum to 1/f between their corners. */
  private static final double[] CORNERS_HZ = {0.5, 1.6, 5, 16};

  private static final double ALPHA_HZ = 10;
  private static final double ALPHA_HALF_WIDTH_HZ = 1;
  private static final double ALPHA_SHARE_OF_POWER = 0.25;

  private static final double[] KEPT = Arrays.stream(CORNERS_HZ).map(BackgroundEeg::kept).toArray();
  private static final double ALPHA_KEPT = kept(ALPHA_HALF_WIDTH_HZ);
  private static final double TURN_COS = Math.cos(2 * Math.PI * ALPHA_HZ / KNOT_HZ);
  private static final double TURN_SIN = Math.sin(2 * Math.PI * ALPHA_HZ / KNOT_HZ);

  private final SplittableRandom random;
  private final double rmsUv;
  private final double[] slow = new double[CORNERS_HZ.length];
  private final double[] knots = new double[4];
  private double alphaReal;
  private double alphaImaginary;
  private int phase;

  BackgroundEeg(double rmsUv, SplittableRandom random) {
    this.rmsUv = rmsUv;
    this.random = random;
    for (int i = 0; i < 2 * KNOT_HZ; i++) {
      nextKnot();
    }
  }

  @Override
  public void fill(double[] uv, int frames, int rateHz) {
    int step = Subject.RATE_HZ / rateHz;
    for (int i = 0; i < frames; i++) {
      // A cubic B-spline, which leaves no corners to show up as images of the 250 Hz rate.
      double t = (double) phase / FRAMES_PER_KNOT;
      double s = 1 - t;
      uv[i] =
          (knots[0] * s * s * s
                  + knots[1] * (4 - 3 * t * t * (1 + s))
                  + knots[2] * (4 - 3 * s * s * (1 + t))
                  + knots[3] * t * t * t)
              / 6;
      phase += step;
      if (phase >= FRAMES_PER_KNOT) {
        phase -= FRAMES_PER_KNOT;
        nextKnot();
      }
    }
  }

  private void nextKnot() {
    double pink = 0;
    for (int i = 0; i < slow.length; i++) {
      slow[i] = relax(slow[i], KEPT[i]);
      pink += slow[i];
    }
    double real = alphaReal * TURN_COS - alphaImaginary * TURN_SIN;
    double imaginary = alphaImaginary * TURN_COS + alphaReal * TURN_SIN;
    alphaReal = relax(real, ALPHA_KEPT);
    alphaImaginary = relax(imaginary, ALPHA_KEPT);
    System.arraycopy(knots, 1, knots, 0, 3);
    knots[3] =
        rmsUv
            * (pink * Math.sqrt((1 - ALPHA_SHARE_OF_POWER) / slow.length)
                + alphaReal * Math.sqrt(ALPHA_SHARE_OF_POWER));
  }

  private static double kept(double cornerHz) {
    return Math.exp(-2 * Math.PI * cornerHz / KNOT_HZ);
  }

  /** One step of first-order noise of unit variance. */
  private double relax(double value, double kept) {
    return kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
  }
}

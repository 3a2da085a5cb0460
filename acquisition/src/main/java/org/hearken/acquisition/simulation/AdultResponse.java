package org.hearken.acquisition.simulation;

/**
 * One sweep's P1-N1-P2.
 *
 * @param amplitudeUv from N1 to P2
 * @param delayMs how much later it comes than the response to a loud sound
 */
record AdultResponse(double onsetSeconds, double amplitudeUv, double delayMs) {
  private static final double GROWTH_DB = 22.3;
  private static final double DELAY_AT_THRESHOLD_MS = 35;
  private static final double LENGTH_MS = 400;

  /** The ear's own measuring error must not lift a sound at threshold over it. */
  private static final double LEAST_SENSATION_DB = 1;

  /** The response to a sound that lies {@code sensationDb} above the threshold. */
  static AdultResponse to(double onsetSeconds, double sensationDb, double largestUv) {
    double shortfall = sensationDb < LEAST_SENSATION_DB ? 1 : Math.exp(-sensationDb / GROWTH_DB);
    return new AdultResponse(
        onsetSeconds, largestUv * (1 - shortfall), DELAY_AT_THRESHOLD_MS * shortfall);
  }

  AdultResponse varied(double gain, double shiftMs) {
    return new AdultResponse(onsetSeconds, amplitudeUv * gain, delayMs + shiftMs);
  }

  double uv(double seconds) {
    double ms = (seconds - onsetSeconds) * 1000 - delayMs;
    return amplitudeUv
        * (0.14 * wave(ms, 58, 10) - 0.56 * wave(ms, 105, 17) + 0.45 * wave(ms, 190, 30));
  }

  boolean over(double seconds) {
    return (seconds - onsetSeconds) * 1000 - delayMs > LENGTH_MS;
  }

  private static double wave(double ms, double peakMs, double widthMs) {
    double z = (ms - peakMs) / widthMs;
    return Math.abs(z) > 5 ? 0 : Math.exp(-z * z / 2);
  }
}

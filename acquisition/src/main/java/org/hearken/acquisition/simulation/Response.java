package org.hearken.acquisition.simulation;

/**
 * One sweep's response: an adult's P1-N1-P2, or an infant's broad P1.
 *
 * @param amplitudeUv from N1 to P2, or the height of an infant's P1
 * @param delayMs how much later it comes than the response to a loud sound
 */
record Response(boolean infant, double onsetSeconds, double amplitudeUv, double delayMs) {
  double uv(double seconds) {
    double ms = (seconds - onsetSeconds) * 1000 - delayMs;
    return amplitudeUv
        * (infant
            ? wave(ms, 200, 40) - 0.3 * wave(ms, 400, 60)
            : 0.14 * wave(ms, 58, 10) - 0.56 * wave(ms, 105, 17) + 0.45 * wave(ms, 190, 30));
  }

  double endSeconds() {
    return onsetSeconds + (delayMs + (infant ? 700 : 400)) / 1000;
  }

  private static double wave(double ms, double peakMs, double widthMs) {
    double z = (ms - peakMs) / widthMs;
    return Math.abs(z) > 5 ? 0 : Math.exp(-z * z / 2);
  }
}

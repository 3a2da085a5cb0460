package org.hearken.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Marks the peaks of an average. Each is the most extreme turning point in its window, and is left
 * out where there is none. The windows are wide, because peaks come later near threshold.
 */
final class Peaks {
  private Peaks() {}

  static List<Peak> of(Waveform average, AgeGroup age, double noiseUv) {
    return switch (age) {
      case ADULT -> adult(average, noiseUv);
      case INFANT -> above(find(average, "P1", 1, 80, 400), noiseUv).stream().toList();
    };
  }

  /** A ripple is no peak: N1 must dip below the noise, and P1 and P2 stand clear of N1. */
  private static List<Peak> adult(Waveform average, double noiseUv) {
    Optional<Peak> n1 =
        find(average, "N1", -1, 70, 200).filter(peak -> peak.amplitudeUv() < -noiseUv);
    int n1Ms = n1.map(peak -> (int) peak.latencyMs()).orElse(130);
    double floorUv = n1.map(peak -> peak.amplitudeUv() + 2 * noiseUv).orElse(noiseUv);
    Optional<Peak> p1 = above(find(average, "P1", 1, 30, Math.min(n1Ms, 110)), floorUv);
    Optional<Peak> p2 = above(find(average, "P2", 1, Math.max(n1Ms, 120), 320), floorUv);
    return Stream.of(p1, n1, p2).flatMap(Optional::stream).toList();
  }

  private static Optional<Peak> above(Optional<Peak> peak, double uv) {
    return peak.filter(found -> found.amplitudeUv() > uv);
  }

  private static Optional<Peak> find(
      Waveform average, String name, int sign, int fromMs, int toMs) {
    List<Double> uv = average.uv();
    Peak best = null;
    for (int ms = fromMs; ms <= toMs; ms++) {
      int i = ms - average.startMs();
      double height = sign * uv.get(i);
      boolean turns = height > sign * uv.get(i - 1) && height >= sign * uv.get(i + 1);
      if (turns && (best == null || height > sign * best.amplitudeUv())) {
        best = new Peak(name, ms, uv.get(i));
      }
    }
    return Optional.ofNullable(best);
  }
}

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

  static List<Peak> of(Waveform average, AgeGroup age) {
    return switch (age) {
      case ADULT -> adult(average);
      case INFANT -> find(average, "P1", 1, 80, 400).stream().toList();
    };
  }

  private static List<Peak> adult(Waveform average) {
    Optional<Peak> n1 = find(average, "N1", -1, 70, 200);
    int n1Ms = n1.map(peak -> (int) peak.latencyMs()).orElse(130);
    Optional<Peak> p1 = find(average, "P1", 1, 30, Math.min(n1Ms, 110));
    Optional<Peak> p2 = find(average, "P2", 1, Math.max(n1Ms, 120), 320);
    return Stream.of(p1, n1, p2).flatMap(Optional::stream).toList();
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

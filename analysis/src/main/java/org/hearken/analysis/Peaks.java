package org.hearken.analysis;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hearken.analysis.paradigm.PeakWindows;
import org.hearken.analysis.paradigm.PeakWindows.Window;

/**
 * Marks the peaks of an average. Each is the most extreme turning point in its window, and is left
 * out where there is none.
 */
final class Peaks {
  private Peaks() {}

  /** Earliest first. */
  static List<Peak> of(Waveform average, PeakWindows windows, double noiseUv) {
    Window surest = windows.bySureness().get(0);
    NavigableMap<Double, Peak> byUsualMs = new TreeMap<>();
    for (Window window : windows.bySureness()) {
      Peak anchor = byUsualMs.get(surest.usualMs());
      int from = average.indexAt(window.fromMs());
      int to = average.indexAt(window.toMs());
      if (anchor == null && window.usualMs() < surest.usualMs()) {
        to = Math.min(to, average.indexAt(windows.dividedAtMs()));
      } else if (anchor == null && window.usualMs() > surest.usualMs()) {
        from = Math.max(from, average.indexAt(windows.dividedAtMs()));
      }
      for (Peak earlier : byUsualMs.headMap(window.usualMs()).values()) {
        from = Math.max(from, average.indexAt(earlier.latencyMs()) + 1);
      }
      for (Peak later : byUsualMs.tailMap(window.usualMs()).values()) {
        to = Math.min(to, average.indexAt(later.latencyMs()) - 1);
      }
      int sign = window.crest() ? 1 : -1;
      // A ripple is no peak: it must pass the noise, or stand clear of the surest one opposite it.
      double floorUv =
          anchor == null || window.crest() == surest.crest()
              ? noiseUv
              : sign * anchor.amplitudeUv() + 2 * noiseUv;
      List<Double> uv = average.uv();
      for (int i = from; i <= to; i++) {
        double height = sign * uv.get(i);
        if (height > floorUv && height > sign * uv.get(i - 1) && height >= sign * uv.get(i + 1)) {
          byUsualMs.put(window.usualMs(), new Peak(window.name(), average.msAt(i), uv.get(i)));
          floorUv = height;
        }
      }
    }
    return List.copyOf(byUsualMs.values());
  }
}

package org.hearken.analysis;

import java.util.Map;
import java.util.TreeMap;

/** The stretches of a recording whose samples are filler. */
final class Gaps {
  /** Start to end in milliseconds; no two overlap. */
  private final TreeMap<Double, Double> spans = new TreeMap<>();

  void add(double fromMs, double toMs) {
    double start = fromMs;
    double end = toMs;
    for (Map.Entry<Double, Double> other = spans.floorEntry(end);
        other != null && other.getValue() >= start;
        other = spans.floorEntry(end)) {
      start = Math.min(start, other.getKey());
      end = Math.max(end, other.getValue());
      spans.remove(other.getKey());
    }
    spans.put(start, end);
  }

  boolean touch(double fromMs, double toMs) {
    Map.Entry<Double, Double> latest = spans.lowerEntry(toMs);
    return latest != null && latest.getValue() > fromMs;
  }

  void forgetBefore(double ms) {
    while (!spans.isEmpty() && spans.firstEntry().getValue() < ms) {
      spans.pollFirstEntry();
    }
  }
}

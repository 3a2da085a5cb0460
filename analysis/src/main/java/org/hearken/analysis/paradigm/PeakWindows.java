package org.hearken.analysis.paradigm;

import java.util.Comparator;
import java.util.List;

/**
 * The peaks that are marked. The surest is sought first, and each other on its own side of those
 * found before it.
 *
 * @param dividedAtMs where the others are divided if the surest is not found
 */
public record PeakWindows(List<Window> bySureness, double dividedAtMs) {

  /** Where a crest, or else a trough, is sought. The peaks come in the order of {@code usualMs}. */
  public record Window(String name, boolean crest, double fromMs, double toMs, double usualMs) {}

  public PeakWindows {
    bySureness = List.copyOf(bySureness);
    Paradigm.require(!bySureness.isEmpty(), "a peak");
  }

  /** Earliest first. */
  public List<Window> inTime() {
    return bySureness.stream().sorted(Comparator.comparingDouble(Window::usualMs)).toList();
  }

  /** Earliest first. */
  public List<String> names() {
    return inTime().stream().map(Window::name).toList();
  }
}

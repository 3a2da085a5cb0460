package org.hearken.patients;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.analysis.Peak;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.PeakWindows;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** A paradigm's peaks come in its order. Any of them may be left unmarked. */
@ApiStatus.Internal
public record PeakOrder(PeakWindows windows) {
  public static PeakOrder of(Run run) {
    return new PeakOrder(Caep.markable(run.settings().paradigm()));
  }

  /**
   * Why the marks may not be changed like this. Two that were stored out of order may stay where
   * they are, or they would block every other change to their run.
   */
  public Optional<String> objection(List<Peak> before, List<Peak> after) {
    for (Peak first : after) {
      for (Peak second : after) {
        if (reversed(first, second) && !(among(before, first) && among(before, second))) {
          return Optional.of(
              Messages.of(
                  "peaks.order",
                  first.name(),
                  first.latencyMs(),
                  second.name(),
                  second.latencyMs()));
        }
      }
    }
    return Optional.empty();
  }

  /** The marks with this one in place of its namesake, whether or not they are then in order. */
  public static List<Peak> with(List<Peak> marks, Peak mark) {
    return Stream.concat(
            marks.stream().filter(other -> !other.name().equals(mark.name())), Stream.of(mark))
        .toList();
  }

  /** The latency nearest to the wanted one that the other marks leave for this peak. */
  public int nearestAllowedMs(List<Peak> marks, String name, int wantedMs) {
    int ms = wantedMs;
    for (Peak other : marks) {
      if (precedes(other.name(), name)) {
        ms = Math.max(ms, (int) Math.floor(other.latencyMs()) + 1);
      } else if (precedes(name, other.name())) {
        ms = Math.min(ms, (int) Math.ceil(other.latencyMs()) - 1);
      }
    }
    return ms;
  }

  /** Leaves out the less trusted of any two that are out of order. Earliest first. */
  List<Peak> kept(List<Peak> peaks) {
    List<String> bySureness = windows.bySureness().stream().map(PeakWindows.Window::name).toList();
    List<Peak> kept = new ArrayList<>();
    for (Peak peak :
        peaks.stream()
            .sorted(Comparator.comparingInt(one -> bySureness.indexOf(one.name())))
            .toList()) {
      if (kept.stream().noneMatch(other -> reversed(peak, other) || reversed(other, peak))) {
        kept.add(peak);
      }
    }
    return kept.stream().sorted(Comparator.comparingDouble(Peak::latencyMs)).toList();
  }

  private boolean reversed(Peak first, Peak second) {
    return precedes(first.name(), second.name()) && first.latencyMs() >= second.latencyMs();
  }

  private boolean precedes(String first, String second) {
    List<String> inTime = windows.names();
    return inTime.contains(first) && inTime.indexOf(first) < inTime.indexOf(second);
  }

  private static boolean among(List<Peak> marks, Peak mark) {
    return marks.stream()
        .anyMatch(one -> one.name().equals(mark.name()) && one.latencyMs() == mark.latencyMs());
  }
}

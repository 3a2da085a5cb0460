package org.hearken.app.cli.analyze;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.report.FindingWording;

/** The interference check in the terminal: each kind once, on the channel where it is worst. */
final class InterferenceText {
  private static final int MOST_NAMED = 8;

  private record Found(String channel, Finding finding) {}

  private InterferenceText() {}

  static List<String> of(List<SignalCheck> checks) {
    if (checks.isEmpty()) {
      return List.of("Interference: not checked, since no channel holds a voltage.");
    }
    Map<Finding.Kind, List<Found>> byKind = new TreeMap<>();
    for (SignalCheck check : checks) {
      for (Finding finding : check.findings()) {
        byKind
            .computeIfAbsent(finding.kind(), kind -> new ArrayList<>())
            .add(new Found(Failure.oneLine(check.channel()), finding));
      }
    }
    List<String> lines =
        new ArrayList<>(List.of(byKind.isEmpty() ? "Interference: none found." : "Interference:"));
    byKind.values().forEach(found -> describe(found, lines));
    return lines;
  }

  private static void describe(List<Found> found, List<String> lines) {
    found.sort(Comparator.comparingDouble(one -> -one.finding().size()));
    Finding worst = found.get(0).finding();
    lines.add("  " + found.get(0).channel() + ": " + FindingWording.size(worst));
    lines.add("    " + FindingWording.reach(worst));
    lines.add("    " + FindingWording.remedy(worst));
    if (found.size() > 1) {
      int unnamed = found.size() - 1 - MOST_NAMED;
      lines.add(
          found.stream()
              .skip(1)
              .limit(MOST_NAMED)
              .map(Found::channel)
              .collect(
                  Collectors.joining(
                      ", ", "    Also on ", unnamed > 0 ? " and " + unnamed + " more." : ".")));
    }
  }
}

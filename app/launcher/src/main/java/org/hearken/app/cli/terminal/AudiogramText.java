package org.hearken.app.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.report.Wording;
import org.hearken.patients.ThresholdResult;
import org.jetbrains.annotations.ApiStatus;

/** An audiogram in the terminal: a line for each point, and then one for each conflict. */
@ApiStatus.Internal
public final class AudiogramText {
  private AudiogramText() {}

  public static List<String> lines(List<ThresholdResult> results) {
    ThresholdWording words = ThresholdWording.onScreen();
    List<String> lines = new ArrayList<>();
    for (ThresholdResult result : results) {
      String status =
          result.status() == null ? "" : ", " + words.status(result).toLowerCase(Locale.ROOT);
      lines.add(words.name(result.point()) + ": " + Wording.of(result.estimate()) + status);
    }
    lines.addAll(words.conflicts(results));
    return lines;
  }
}

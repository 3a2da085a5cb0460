package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdConflict;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** What there is to say of a threshold, in the same words on screen, on paper and in exports. */
@ApiStatus.Internal
public final class ThresholdWording {
  public static final ThresholdWording PRINT = new ThresholdWording(Figures.PRINT);

  private final Figures figures;

  private ThresholdWording(Figures figures) {
    this.figures = figures;
  }

  public static ThresholdWording onScreen() {
    return new ThresholdWording(new Figures(Locale.getDefault(Locale.Category.FORMAT)));
  }

  /** "Right 2 kHz", with "bone" after it where it is. */
  public String name(AudiogramPoint point) {
    String name =
        Messages.of("thresholds.point", Wording.of(point.ear()), figures.frequency(point.hz()));
    return point.transducer() == Transducer.BONE
        ? Messages.of("thresholds.point", name, Messages.of("thresholds.BONE"))
        : name;
  }

  /** The quietest level whose runs show a response, or a dash. */
  public String response(ThresholdResult result) {
    return result
        .responseShown()
        .map(level -> figures.decibels(level.value()))
        .orElse(Messages.of("none"));
  }

  /** "25 (15 to 35)", "≤ 40" or "No response", for a column that names the unit. */
  private String value(Estimate estimate) {
    if (!(estimate instanceof Estimate.Found found)) {
      return figures.estimate(estimate);
    }
    String value = whole(found.correctedDbEhl());
    Estimate.Interval interval = found.interval();
    if (interval != null) {
      return Messages.of(
          "thresholds.within", value, whole(interval.lowDbEhl()), whole(interval.highDbEhl()));
    }
    return found.atMost() ? Messages.of("thresholds.atMost", value) : value;
  }

  /** The value, with the signs that lead to a remark. */
  public String markedValue(ThresholdResult result) {
    return (value(result.estimate())
            + " "
            + marks(result.threshold(), !result.conflicts().isEmpty()))
        .strip();
  }

  /** The signs for cross-hearing, an open conflict and an audiologist's estimate. */
  public static String marks(Threshold threshold, boolean conflict) {
    return (threshold.crossHearing() ? Messages.of("thresholds.crossMark") : "")
        + (conflict ? Messages.of("thresholds.conflictMark") : "")
        + (threshold.overruling() == null ? "" : Messages.of("thresholds.reviewMark"));
  }

  /** "Confirmed", "Estimated" or "At most", and empty where there is no threshold. */
  public String status(ThresholdResult result) {
    return result.status() == null ? "" : Wording.of(result.status());
  }

  /** A sentence for each conflict that is still open, and empty if there is none. */
  public String conflicts(ThresholdResult result) {
    return result.conflicts().isEmpty()
        ? ""
        : searched(result).map(gave -> gave + " ").orElse("") + sentences(result.conflicts());
  }

  /** What the search gave, if the runs have since moved the result. */
  public Optional<String> searched(ThresholdResult result) {
    return Optional.ofNullable(result.searched())
        .map(gave -> Messages.of("conflict.searched", figures.estimate(gave)));
  }

  /** The open conflicts of an audiogram, a line for each point. */
  public List<String> conflicts(List<ThresholdResult> results) {
    return results.stream()
        .filter(result -> !result.conflicts().isEmpty())
        .map(result -> Messages.of("thresholds.remark", name(result.point()), conflicts(result)))
        .toList();
  }

  /** What an audiologist's estimate was given in spite of, and what a threshold has replaced. */
  public List<String> history(ThresholdResult result) {
    List<String> lines = new ArrayList<>();
    Threshold.Overruling by = result.threshold().overruling();
    if (by != null && !by.accepted().isEmpty()) {
      lines.add(Messages.of("conflict.accepted", sentences(by.accepted())));
    }

    for (Threshold earlier : result.threshold().earlier()) {
      Threshold.Overruling was = earlier.overruling();
      String estimate = figures.estimate(earlier.estimate());
      lines.add(
          was == null
              ? Messages.of("thresholds.replaced", estimate)
              : Messages.of("thresholds.replacedOverrule", estimate, was.reason()));
    }
    return lines;
  }

  /** The result with the runs that it rests on, which {@code numbers} names, and its arithmetic. */
  String basis(ThresholdResult result, Function<List<Run>, String> numbers) {
    List<String> parts = new ArrayList<>();
    String estimate = figures.estimate(result.estimate());
    parts.add(
        result.status() == null
            ? estimate + "."
            : Messages.of("basis.result", status(result), estimate));
    for (List<Run> runs : List.of(result.evidence(), result.absentBelow())) {
      if (!runs.isEmpty()) {
        Run first = runs.get(0);
        parts.add(
            Messages.of(
                "basis.runs",
                Wording.of(first.decision()),
                figures.level(first.stimulus().level()),
                numbers.apply(runs)));
      }
    }
    if (result.threshold().overruling() != null) {
      parts.add(Messages.of("basis.overruled"));
    } else if (result.estimate() instanceof Estimate.Found found && !found.atMost()) {
      parts.add(
          Messages.of(
              found.interval() == null ? "basis.corrected" : "basis.modelled",
              found.measured().value() - found.correctedDbEhl()));
    }
    searched(result).ifPresent(parts::add);
    if (!result.conflicts().isEmpty()) {
      parts.add(Messages.of("basis.conflict"));
    }
    return String.join(" ", parts);
  }

  /** A sentence for each. */
  public String sentences(List<ThresholdConflict> conflicts) {
    return conflicts.stream()
        .map(one -> Messages.of("conflict." + one.kind(), figures.level(new DbHl(one.levelDbHl()))))
        .collect(Collectors.joining(" "));
  }

  private static String whole(double db) {
    return Long.toString(Math.round(db)).replace('-', '−');
  }
}

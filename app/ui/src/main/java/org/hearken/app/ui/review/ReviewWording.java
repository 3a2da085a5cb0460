package org.hearken.app.ui.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Criterion;
import org.hearken.app.report.MistakeWording;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.Overrule;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.text.Messages;

/** The words and figures of the review's tables. */
final class ReviewWording {
  private ReviewWording() {}

  static String sound(Series series) {
    return Messages.of("sound." + series.ear(), series.sound());
  }

  static String outcome(Run run) {
    return starred(MistakeWording.outcome(run), run.review().overrule() != null || run.mistaken());
  }

  static String noise(RunResult result) {
    Double noiseUv = result.residualNoiseUv();
    return noiseUv == null ? Messages.of("none") : Messages.of("uv", noiseUv);
  }

  static String details(Run run, List<Run> stored) {
    List<String> lines = new ArrayList<>();
    MistakeWording.of(run).forEach(line -> lines.add(Messages.of("footnote", line)));
    RunResult result = run.result();
    Overrule overrule = run.review().overrule();
    if (overrule != null) {
      lines.add(overruled(Wording.of(overrule.decision()), overrule.at(), overrule.reason()));
    }
    lines.add(automatic(run));
    UUID group = run.review().mergeGroup();
    if (group != null) {
      lines.add(
          stored.stream()
              .filter(member -> group.equals(member.review().mergeGroup()))
              .map(member -> Messages.of("member", outcome(member), decidingP(member.result())))
              .collect(Collectors.joining(", ", Messages.of("mergedFrom") + " ", ".")));
    }
    lines.add(
        Messages.of("details", Wording.of(run.state()), result.rejected(), result.presented()));
    return String.join("\n", lines);
  }

  private static String decidingP(RunResult result) {
    return Wording.p(Criterion.met(result).orElse(Criterion.HOTELLING), result);
  }

  static String automatic(Run run) {
    return Messages.of(
        "automaticRun", Wording.of(run.result().decision()), Wording.grounds(run.result()));
  }

  static String details(ThresholdResult result) {
    Threshold threshold = result.threshold();
    List<String> lines = new ArrayList<>();
    Threshold.Overruling by = threshold.overruling();
    if (by != null) {
      lines.add(overruled(Wording.of(by.estimate()), by.at(), by.reason()));
    }
    lines.add(automatic(threshold, result.searched() == null));
    if (threshold.masked()) {
      lines.add(Messages.of("masked"));
    }
    ThresholdWording.onScreen().searched(result).ifPresent(lines::add);
    lines.addAll(ThresholdWording.onScreen().history(result));
    return String.join("\n", lines);
  }

  private static String automatic(Threshold threshold, boolean asSearched) {
    return Messages.of(
        "automaticThreshold",
        Messages.of(
            "search." + (asSearched ? Objects.toString(threshold.search(), "NONE") : "NONE")),
        Wording.of(threshold.automatic()));
  }

  /** Empty where no conflict is open. */
  static String conflicts(List<ThresholdResult> results) {
    List<String> lines = ThresholdWording.onScreen().conflicts(results);
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n" + Messages.of("conflicts");
  }

  /** Empty where the other ear could have answered for none of them. */
  static String crossHearing(List<Threshold> thresholds) {
    List<String> points =
        thresholds.stream()
            .filter(Threshold::crossHearing)
            .map(threshold -> sound(Series.of(threshold.point())))
            .toList();
    return points.isEmpty() ? "" : Messages.of("crossHearing", String.join("; ", points));
  }

  private static String overruled(String verdict, Instant at, String reason) {
    return Messages.of("overruled", verdict, Dates.dateAndTime(at), reason);
  }

  private static String starred(String text, boolean overruled) {
    return overruled ? Messages.of("starred", text) : text;
  }
}

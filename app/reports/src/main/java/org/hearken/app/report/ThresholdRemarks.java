package org.hearken.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hearken.analysis.Decision;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.Estimate;
import org.hearken.patients.LevelSeries;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdRules;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;

/** What the table of thresholds cannot say: warnings, overrules, and why a point has no number. */
record ThresholdRemarks(SessionRecord record, List<ThresholdResult> results) {
  private static final ThresholdWording WORDS = ThresholdWording.PRINT;

  void print(Pages pages, List<ListedRun> runs) {
    for (String warning : warnings()) {
      pages.paragraph(warning, Style.SMALL.strong());
    }
    List<String> lines = new ArrayList<>();
    Map<String, List<ThresholdResult>> alike = new LinkedHashMap<>();
    for (ThresholdResult result : results) {
      Threshold one = result.threshold();
      Threshold.Overruling overruling = one.overruling();
      if (overruling != null) {
        lines.add(
            Messages.of(
                "thresholds.overruled",
                WORDS.name(one.point()),
                Figures.PRINT.estimate(one.automatic()),
                overruling.reason()));
      } else if (!(one.estimate() instanceof Estimate.Found)) {
        alike.computeIfAbsent(why(one), remark -> new ArrayList<>()).add(result);
      }
      WORDS
          .history(result)
          .forEach(remark -> alike.computeIfAbsent(remark, key -> new ArrayList<>()).add(result));
    }
    alike.forEach(
        (remark, points) -> lines.add(Messages.of("thresholds.remark", names(points), remark)));
    lines.addAll(ListedRun.overrules(runs, stimulus -> stimulus instanceof Stimulus.Tone));
    if (!lines.isEmpty()) {
      pages.paragraph(String.join("\n", lines), Style.SMALL);
    }
    boolean intervals =
        results.stream().map(ThresholdResult::threshold).anyMatch(AudiogramTable::hasInterval);
    pages.paragraph(
        Messages.of("thresholds.meaning")
            + (intervals ? " " + Messages.of("thresholds.intervals") : ""),
        Style.NOTE);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warn(warnings, "thresholds.cross", one -> one.threshold().crossHearing());
    WORDS
        .conflicts(results)
        .forEach(line -> warnings.add(Messages.of("thresholds.conflict", line)));
    for (PatientState state : List.of(PatientState.ASLEEP, PatientState.DROWSY)) {
      warn(
          warnings,
          "thresholds." + state,
          one -> PatientState.sleepIn(one.runs()).equals(Optional.of(state)));
    }
    ThresholdRules rules = ThresholdRules.of(record);
    warn(warnings, "thresholds.unconfirmed", rules::lacksConfirmation);
    return warnings;
  }

  private void warn(List<String> warnings, String key, Predicate<ThresholdResult> applies) {
    List<ThresholdResult> points = results.stream().filter(applies).toList();
    if (!points.isEmpty()) {
      warnings.add(Messages.of(key, names(points)));
    }
  }

  /** Why a point has no threshold. */
  String why(Threshold one) {
    if (one.estimate() instanceof Estimate.NoResponse none) {
      return Messages.of("thresholds.noResponse", Figures.PRINT.level(none.loudest()));
    }
    LevelSeries series = Thresholds.series(record, one.point());
    if (one.search() != null || series.runs().isEmpty()) {
      return Messages.of(one.search() == null ? "thresholds.unread" : "thresholds.undecided");
    }
    List<Double> present = series.levels(Decision.PRESENT);
    List<Double> absent = series.levels(Decision.ABSENT);
    List<Double> undecided =
        series.levels(Decision.INCONCLUSIVE).stream()
            .filter(level -> !series.needsRepeat(level))
            .toList();
    List<String> remarks = new ArrayList<>();
    if (present.isEmpty()) {
      add(remarks, "thresholds.absent", absent);
    } else if (absent.isEmpty()) {
      add(remarks, "thresholds.unbounded", present.subList(0, 1));
    } else {
      remarks.add(Messages.of("thresholds.contradicted", list(present), list(absent)));
    }
    add(
        remarks,
        "thresholds.unsupported",
        series.levels().stream()
            .filter(
                level -> series.needsRepeat(level) && (present.isEmpty() || level < present.get(0)))
            .toList());
    add(remarks, "thresholds.inconclusive", undecided);
    undecided.stream()
        .flatMap(level -> series.at(level).stream())
        .map(Run::result)
        .filter(result -> result.decision() == Decision.INCONCLUSIVE)
        .map(result -> Wording.of(result.grounds()))
        .distinct()
        .forEach(remarks::add);
    return String.join(" ", remarks);
  }

  private static void add(List<String> remarks, String key, List<Double> levels) {
    if (!levels.isEmpty()) {
      remarks.add(Messages.of(key, list(levels)));
    }
  }

  private static String list(List<Double> levels) {
    return levels.stream().map(Figures.PRINT::decibels).collect(Collectors.joining(", "));
  }

  private static String names(List<ThresholdResult> some) {
    return some.stream().map(one -> WORDS.name(one.point())).collect(Collectors.joining(", "));
  }
}

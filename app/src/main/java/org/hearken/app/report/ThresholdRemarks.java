package org.hearken.app.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hearken.analysis.Decision;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.LevelSeries;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** What the table of thresholds cannot say: warnings, overrules, and why a point has no number. */
record ThresholdRemarks(SessionRecord record, List<Threshold> thresholds) {
  void print(Pages pages, List<ListedRun> runs) throws IOException {
    List<Threshold> crossing = thresholds.stream().filter(Threshold::crossHearing).toList();
    if (!crossing.isEmpty()) {
      pages.paragraph(Text.of("thresholds.cross", names(crossing)), Style.SMALL.strong());
    }
    List<String> lines = new ArrayList<>();
    Map<String, List<Threshold>> alike = new LinkedHashMap<>();
    for (Threshold one : thresholds) {
      Threshold.Overruling overruling = one.overruling();
      if (overruling != null) {
        lines.add(
            Text.of(
                "thresholds.overruled",
                names(List.of(one)),
                Figures.PRINT.estimate(one.automatic()),
                overruling.reason()));
      } else if (!(one.estimate() instanceof Estimate.Found)) {
        alike.computeIfAbsent(why(one), remark -> new ArrayList<>()).add(one);
      }
    }
    alike.forEach(
        (remark, points) -> lines.add(Text.of("thresholds.remark", names(points), remark)));
    lines.addAll(ListedRun.overrules(runs, stimulus -> stimulus instanceof Stimulus.Tone));
    if (!lines.isEmpty()) {
      pages.paragraph(String.join("\n", lines), Style.SMALL);
    }
    boolean intervals = thresholds.stream().anyMatch(ThresholdTable::hasInterval);
    pages.paragraph(
        Text.of("thresholds.meaning") + (intervals ? " " + Text.of("thresholds.intervals") : ""),
        Style.NOTE);
  }

  /** Why a point has no threshold. */
  String why(Threshold one) {
    if (one.estimate() instanceof Estimate.NoResponse none) {
      return Text.of("thresholds.noResponse", Figures.PRINT.level(none.loudest()));
    }
    LevelSeries series = Thresholds.series(record, one.point());
    if (one.search() != null || series.runs().isEmpty()) {
      return Text.of("thresholds.undecided");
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
      remarks.add(Text.of("thresholds.contradicted", list(present), list(absent)));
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
      remarks.add(Text.of(key, list(levels)));
    }
  }

  private static String list(List<Double> levels) {
    return levels.stream().map(Figures.PRINT::decibels).collect(Collectors.joining(", "));
  }

  private static String names(List<Threshold> some) {
    return some.stream().map(one -> name(one.point())).collect(Collectors.joining(", "));
  }

  private static String name(AudiogramPoint point) {
    String name =
        Text.of("thresholds.point", Wording.of(point.ear()), Figures.PRINT.frequency(point.hz()));
    return point.transducer() == Transducer.BONE
        ? Text.of("thresholds.point", name, Text.of("thresholds.BONE"))
        : name;
  }
}

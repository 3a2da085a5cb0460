package org.hearken.app.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearken.analysis.Decision;
import org.hearken.app.report.Table.Cell;
import org.hearken.app.report.Table.Column;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;

/** The result for each ear and frequency, for a reader who will look at nothing else. */
final class SummarySection {
  private SummarySection() {}

  static void print(Pages pages, SessionRecord record) throws IOException {
    pages.heading(Text.of("summary.title"), 70);
    if (record.runs().isEmpty()) {
      pages.paragraph(Text.of("summary.noRuns"), Style.BODY);
      return;
    }
    if (record.patient().hasImplant()) {
      pages.paragraph(Text.of("summary.implant"), Style.BODY.strong());
    }
    Table table =
        new Table(
            Style.BODY,
            List.of(
                Column.left(Text.of("runs.ear"), 40),
                Column.left(Text.of("runs.tone"), 48),
                Column.left(Text.of("summary.lowest"), 165),
                Column.left(Text.of("summary.remarks"), 246)));
    for (Ear ear : Ear.SIDES) {
      for (int hz : LevelSeries.frequenciesHz(record.runs())) {
        LevelSeries series = LevelSeries.of(record.runs(), ear, hz);
        table.add(
            List.of(
                new Cell(Wording.of(ear), Style.BODY.strong().in(Style.colourOf(ear))),
                new Cell(Figures.PRINT.frequency(hz), Style.BODY),
                new Cell(
                    finding(series),
                    series.runs().isEmpty() ? Style.BODY.in(Style.GREY) : Style.BODY.strong()),
                new Cell(remarks(series), Style.BODY)),
            "");
      }
    }
    table.print(pages);
    pages.paragraph(Text.of("summary.meaning"), Style.NOTE);
  }

  static String finding(LevelSeries series) {
    Optional<Double> lowest = series.lowestPresent();
    if (lowest.isPresent()) {
      String level = Figures.PRINT.level(new DbHl(lowest.get()));
      return series.needsRepeat() ? Text.of("summary.repeat", level) : level;
    }
    if (series.runs().isEmpty()) {
      return Text.of("summary.notTested");
    }
    // Absent at a quiet level says little while a louder one is undecided.
    boolean absentAtLoudest =
        series.levels(Decision.ABSENT).contains(series.runs().get(0).level().value());
    return absentAtLoudest ? Text.of("summary.noResponse") : Wording.of(Decision.INCONCLUSIVE);
  }

  static String remarks(LevelSeries series) {
    List<String> remarks = new ArrayList<>();
    if (series.unsupported()) {
      remarks.add(Text.of("summary.unsupported"));
    }
    List<Double> absent = new ArrayList<>(series.levels(Decision.ABSENT));
    List<Double> undecided = new ArrayList<>(series.levels(Decision.INCONCLUSIVE));
    undecided.removeAll(absent);
    undecided.removeAll(series.levels(Decision.PRESENT));
    absent.removeAll(series.contradictions());
    list(remarks, "summary.contradicted", series.contradictions());
    list(remarks, "summary.absent", absent);
    list(remarks, "summary.inconclusive", undecided);
    series.runs().stream()
        .filter(run -> undecided.contains(run.level().value()))
        .map(run -> Wording.of(run.result().grounds()))
        .distinct()
        .forEach(remarks::add);
    if (!series.needsRepeat()
        && series
            .lowestPresent()
            .filter(lowest -> absent.stream().noneMatch(level -> level < lowest))
            .isPresent()) {
      remarks.add(Text.of("summary.unbounded"));
    }
    return String.join("\n", remarks);
  }

  private static void list(List<String> remarks, String key, List<Double> levels) {
    if (!levels.isEmpty()) {
      remarks.add(
          Text.of(
              key,
              levels.stream()
                  .distinct()
                  .map(Figures.PRINT::decibels)
                  .collect(Collectors.joining(", "))));
    }
  }
}

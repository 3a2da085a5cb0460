package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table;
import org.hearken.app.report.pdf.Table.Cell;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.stimulus.text.Messages;

/** A table whose rows say what was tested, then give the figures of its result. */
final class ResultTable {

  private final Table table;
  private final boolean guided;
  private final List<String> peakNames;
  private final int latencyDecimals;

  /** The leading columns and the outcome have about 250 points to share. */
  ResultTable(
      List<Column> leading,
      List<RunResult> results,
      List<Paradigm> paradigms,
      double outcomeShare) {
    peakNames =
        paradigms.stream().flatMap(one -> Caep.markable(one).names().stream()).distinct().toList();
    latencyDecimals = paradigms.stream().anyMatch(one -> one.samples(1) > 1) ? 2 : 0;
    guided = results.stream().anyMatch(result -> Criterion.TEMPLATE.p(result) != null);
    List<Column> columns = new ArrayList<>(leading);
    columns.add(Column.right(Messages.of("runs.sweeps"), 47));
    columns.add(Column.right(Messages.of("runs.noise"), 32));
    columns.add(Column.right(Messages.of("runs.t2"), 30));
    columns.add(Column.right(Messages.of("runs.p"), 47));
    if (guided) {
      columns.add(Column.right(Messages.of("runs.templateP"), 47));
    }
    peakNames.forEach(
        peak ->
            columns.add(Column.right(Messages.of("runs.peak", peak), 22 + 3 * latencyDecimals)));
    columns.add(Column.right(Messages.of("runs.outcome"), outcomeShare - 9 * latencyDecimals));
    table = new Table(Style.SMALL, columns);
  }

  void group(Cell title) {
    table.group(title);
  }

  void add(List<Cell> leading, RunResult result, String remark) {
    String why = result.decision() == Decision.INCONCLUSIVE ? Wording.of(result.grounds()) : "";
    add(
        leading,
        result,
        result.peaks(),
        new Cell(Wording.of(result.decision()), Style.SMALL.strong()),
        (why + " " + remark).strip());
  }

  void add(List<Cell> leading, RunResult result, List<Peak> peaks, Cell outcome, String note) {
    List<Cell> cells = new ArrayList<>(leading);
    cells.add(cell(Messages.of("runs.counts", result.accepted(), result.rejected())));
    cells.add(cell(Figures.PRINT.number(result.residualNoiseUv(), 2)));
    Double t2 = result.t2();
    // More digits would be broken over several lines.
    cells.add(
        cell(
            t2 != null && t2 >= 9999.5
                ? Messages.of("runs.t2Huge")
                : Figures.PRINT.number(t2, t2 != null && t2 >= 1000 ? 0 : 1)));
    cells.add(p(Criterion.HOTELLING, result));
    if (guided) {
      cells.add(p(Criterion.TEMPLATE, result));
    }
    peakNames.forEach(peak -> cells.add(cell(latency(peaks, peak))));
    cells.add(outcome);
    table.add(cells, note);
  }

  void print(Pages pages, String title, String... notes) {
    pages.heading(title, 120);
    String key =
        Messages.of("runs.key", String.join(", ", peakNames))
            + (guided ? " " + Messages.of("runs.guidedKey") : "");
    pages.paragraph((key + " " + String.join(" ", notes)).strip(), Style.NOTE);
    table.print(pages);
  }

  private static Cell p(Criterion test, RunResult result) {
    return new Cell(
        Figures.PRINT.p(test.p(result)), test.decided(result) ? Style.SMALL.strong() : Style.SMALL);
  }

  static Cell cell(String text) {
    return new Cell(text, Style.SMALL);
  }

  private String latency(List<Peak> peaks, String name) {
    return peaks.stream()
        .filter(peak -> peak.name().equals(name))
        .findFirst()
        .map(peak -> Figures.PRINT.number(peak.latencyMs(), latencyDecimals))
        .orElse(Messages.of("none"));
  }
}

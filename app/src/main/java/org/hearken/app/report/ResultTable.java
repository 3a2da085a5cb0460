package org.hearken.app.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Table.Cell;
import org.hearken.app.report.Table.Column;

/** A table whose rows say what was tested, then give the figures of its result. */
final class ResultTable {
  private static final List<String> PEAKS = List.of("P1", "N1", "P2");

  private final Table table;

  /** The leading columns have about 190 points to share. */
  ResultTable(List<Column> leading) {
    List<Column> columns = new ArrayList<>(leading);
    columns.add(Column.right(Text.of("runs.sweeps"), 52));
    columns.add(Column.right(Text.of("runs.noise"), 33));
    columns.add(Column.right(Text.of("runs.t2"), 36));
    columns.add(Column.right(Text.of("runs.p"), 44));
    PEAKS.forEach(peak -> columns.add(Column.right(Text.of("runs.peak", peak), 24)));
    columns.add(Column.right(Text.of("runs.outcome"), 63));
    table = new Table(Style.SMALL, columns);
  }

  void add(List<Cell> leading, RunResult result, String remark) {
    List<Cell> cells = new ArrayList<>(leading);
    cells.add(cell(Text.of("runs.counts", result.accepted(), result.rejected())));
    cells.add(cell(Figures.PRINT.number(result.residualNoiseUv(), 2)));
    Double t2 = result.t2();
    cells.add(cell(Figures.PRINT.number(t2, t2 != null && t2 >= 1000 ? 0 : 1)));
    cells.add(cell(Figures.PRINT.p(result.p())));
    PEAKS.forEach(peak -> cells.add(cell(latency(result, peak))));
    cells.add(new Cell(Wording.of(result.decision()), Style.SMALL.strong()));
    String why = result.decision() == Decision.INCONCLUSIVE ? Wording.of(result.grounds()) : "";
    table.add(cells, (why + " " + remark).strip());
  }

  void print(Pages pages, String title) throws IOException {
    pages.heading(title, 90);
    pages.paragraph(Text.of("runs.key"), Style.NOTE);
    table.print(pages);
  }

  static Cell cell(String text) {
    return new Cell(text, Style.SMALL);
  }

  private static String latency(RunResult result, String name) {
    return result.peaks().stream()
        .filter(peak -> peak.name().equals(name))
        .findFirst()
        .map(peak -> Figures.PRINT.number(peak.latencyMs(), 0))
        .orElse(Text.of("none"));
  }
}

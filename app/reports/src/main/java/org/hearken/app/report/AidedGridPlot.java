package org.hearken.app.report;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearken.app.plot.Pen;
import org.hearken.app.plot.Pen.Align;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.PdfPage;
import org.hearken.app.report.pdf.PdfPen;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.text.Messages;

/**
 * One grid: sounds across, levels down from the loudest, and in each cell a waveform and outcome.
 */
record AidedGridPlot(Pages pages, AidedGrid grid, WaveformRange scale, List<ListedRun> runs) {
  private static final int SOUNDS_ABREAST = 4;
  private static final double LABEL_WIDTH = 51;
  private static final double CELL_WIDTH = (Pages.WIDTH - LABEL_WIDTH) / SOUNDS_ABREAST;
  private static final double CELL_HEIGHT = WaveformColumn.ROW_HEIGHT + 14;
  private static final double HEAD = 30;
  private static final double FOOT = 22;
  private static final double PAD = 4;

  static double height(AidedGrid grid) {
    return HEAD + grid.levels().size() * CELL_HEIGHT + FOOT;
  }

  void print() {
    List<String> sounds = grid.sounds();
    for (int from = 0; from < sounds.size(); from += SOUNDS_ABREAST) {
      print(sounds.subList(from, Math.min(sounds.size(), from + SOUNDS_ABREAST)));
    }
  }

  private void print(List<String> sounds) {
    pages.need(height(grid));
    printHead(sounds);
    List<DbSpl> levels = new ArrayList<>(grid.levels());
    Collections.reverse(levels);
    for (DbSpl level : levels) {
      if (pages.need(CELL_HEIGHT + FOOT)) {
        printHead(sounds);
      }
      pages
          .sheet()
          .text(Figures.PRINT.level(level), Pages.LEFT, pages.y() + 11, Style.SMALL.strong());
      for (int column = 0; column < sounds.size(); column++) {
        printCell(column, grid.cell(sounds.get(column), level));
      }
      pages.down(CELL_HEIGHT);
    }
    for (int column = 0; column < sounds.size(); column++) {
      plot().drawAxis(pen(column, pages.y()));
    }
    plot().drawUnits(pen(0, pages.y()), (2 - LABEL_WIDTH - PAD) / PdfPen.PIXEL);
    pages.down(FOOT);
  }

  private void printHead(List<String> sounds) {
    PdfPage sheet = pages.sheet();
    sheet.text(
        AidedSection.title(grid.ear(), grid.aided()),
        Pages.LEFT,
        pages.y() + 11,
        Style.BODY.strong().in(Style.colourOf(grid.ear())));
    sheet.box(left(0), pages.y() + HEAD - 14, sounds.size() * CELL_WIDTH, 14, Style.SHADE);
    for (int column = 0; column < sounds.size(); column++) {
      Style style = Style.BODY.strong();
      sheet.text(
          pages.flow().shorten(sounds.get(column), style, CELL_WIDTH - 2 * PAD),
          left(column) + CELL_WIDTH / 2,
          pages.y() + HEAD - 4,
          style,
          Align.CENTRE);
    }
    pages.down(HEAD);
  }

  private void printCell(int column, Optional<AidedGrid.Cell> played) {
    PdfPage sheet = pages.sheet();
    double left = left(column);
    double top = pages.y();
    sheet.stroke(new Rectangle2D.Double(left, top, CELL_WIDTH, CELL_HEIGHT), Style.RULE, 0.5);
    if (played.isEmpty()) {
      sheet.text(Messages.of("aided.notPlayed"), left + PAD, top + 11, Style.NOTE);
      return;
    }
    AidedGrid.Cell cell = played.get();
    Run shown = MergedRuns.merge(cell.runs());
    String outcome =
        (cell.needsRepeat() ? Messages.of("waves.repeat") : Wording.of(cell.outcome()))
            + (shown.review().overrule() == null ? "" : Messages.of("thresholds.reviewMark"));
    Style style = Style.SMALL.strong();
    sheet.text(outcome, left + PAD, top + 11, style);
    double room = CELL_WIDTH - 3 * PAD - pages.flow().width(outcome, style);
    sheet.text(
        pages.flow().shorten(numbers(cell), Style.TINY, room),
        left + CELL_WIDTH - PAD,
        top + 11,
        Style.TINY,
        Align.RIGHT);
    Pen pen = pen(column, top + CELL_HEIGHT - WaveformColumn.ROW_HEIGHT);
    plot().drawGrid(pen, plot().height());
    WaveformColumn.drawRow(plot(), pen, shown.result(), shown.peaks());
    if (!shown.result().average().uv().stream().allMatch(plot()::holds)) {
      double width = pages.flow().width(Messages.of("waves.offScale"), Style.TINY) + PAD;
      sheet.box(left + CELL_WIDTH - width - 2, top + CELL_HEIGHT - 11, width, 10, Color.WHITE);
      sheet.text(
          Messages.of("waves.offScale"),
          left + CELL_WIDTH - PAD,
          top + CELL_HEIGHT - PAD,
          Style.TINY,
          Align.RIGHT);
    }
  }

  private String numbers(AidedGrid.Cell cell) {
    return Messages.of(
        "waves.run",
        cell.runs().size(),
        runs.stream()
            .flatMap(ListedRun::recorded)
            .filter(one -> cell.runs().contains(one.run()))
            .map(ListedRun::number)
            .collect(Collectors.joining("+")));
  }

  private WaveformPlot plot() {
    return new WaveformPlot(
        scale, (CELL_WIDTH - 2 * PAD) / PdfPen.PIXEL, WaveformColumn.ROW_HEIGHT / PdfPen.PIXEL);
  }

  private Pen pen(int column, double top) {
    return new PdfPen(pages.sheet(), Style.colourOf(grid.ear()), left(column) + PAD, top);
  }

  private static double left(int column) {
    return Pages.LEFT + LABEL_WIDTH + column * CELL_WIDTH;
  }
}

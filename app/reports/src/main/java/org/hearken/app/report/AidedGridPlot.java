package org.hearken.app.report;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearken.app.report.PdfPage.Align;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.text.Messages;

/**
 * One grid: sounds across, levels down from the loudest, and in each cell a waveform and outcome.
 */
record AidedGridPlot(Pages pages, AidedGrid grid, PlotScale scale, List<ListedRun> runs) {
  private static final int SOUNDS_ABREAST = 4;
  private static final double LABEL_WIDTH = 51;
  private static final double CELL_WIDTH = (Pages.WIDTH - LABEL_WIDTH) / SOUNDS_ABREAST;
  private static final double CELL_HEIGHT = WaveformPlot.ROW_HEIGHT + 14;
  private static final double HEAD = 30;
  private static final double FOOT = 18;
  private static final double PAD = 4;

  static double height(AidedGrid grid) {
    return HEAD + grid.levels().size() * CELL_HEIGHT + FOOT;
  }

  void print() throws IOException {
    List<String> sounds = grid.sounds();
    for (int from = 0; from < sounds.size(); from += SOUNDS_ABREAST) {
      print(sounds.subList(from, Math.min(sounds.size(), from + SOUNDS_ABREAST)));
    }
  }

  private void print(List<String> sounds) throws IOException {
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
    printScales(sounds.size());
    pages.down(FOOT);
  }

  private void printHead(List<String> sounds) throws IOException {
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

  private void printCell(int column, Optional<AidedGrid.Cell> played) throws IOException {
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
    WaveformCurves curves = curves(column);
    sheet.line(curves.x(0), top + 15, curves.x(0), top + CELL_HEIGHT, Style.RULE, 0.4);
    curves.draw(shown.result(), shown.peaks(), top + CELL_HEIGHT - WaveformPlot.ROW_HEIGHT / 2);
    if (!curves.onScale(shown.result().average())) {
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

  private void printScales(int columns) throws IOException {
    PdfPage sheet = pages.sheet();
    double y = pages.y();
    for (int column = 0; column < columns; column++) {
      for (int ms = 0; ms <= 400; ms += 200) {
        double x = curves(column).x(ms);
        sheet.line(x, y, x, y + 2.5, Style.GREY, 0.5);
        sheet.text(
            ms == 400 ? Messages.of("aided.ms", ms) : Integer.toString(ms),
            x - (ms == 0 ? 2 : 6),
            y + 10,
            Style.TINY);
      }
    }
    double bar = curves(0).points(scale.barUv());
    sheet.line(Pages.LEFT + 2, y, Pages.LEFT + 2, y - bar, Style.INK, 1);
    sheet.text(
        Messages.of("waves.uv", scale.barUv()),
        Pages.LEFT + 6,
        y - bar / 2 + 2.5,
        Style.TINY.in(Style.INK));
  }

  private WaveformCurves curves(int column) {
    return new WaveformCurves(
        pages.sheet(), scale, Style.colourOf(grid.ear()), left(column) + PAD, CELL_WIDTH - 2 * PAD);
  }

  private static double left(int column) {
    return Pages.LEFT + LABEL_WIDTH + column * CELL_WIDTH;
  }
}

package org.hearken.app.report;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import org.hearken.app.report.WaveformPlot.Trace;

/** Stacks of waveforms, two abreast, all on one scale. */
final class WaveformSection {
  private static final double GUTTER = 26;
  private static final double COLUMN_WIDTH = (Pages.WIDTH - GUTTER - 6) / 2;
  private static final double TITLE_HEIGHT = 16;
  private static final double FRAME_HEIGHT = TITLE_HEIGHT + WaveformPlot.AXIS_HEIGHT;

  /** A stack of up to so many traces is never split between pages. */
  private static final int KEEP_TOGETHER = 5;

  record Stack(String title, Color colour, List<Trace> traces) {}

  private WaveformSection() {}

  static void print(Pages pages, List<Stack> stacks, String... notes) throws IOException {
    PlotScale scale =
        PlotScale.of(stacks.stream().flatMap(s -> s.traces().stream()).map(Trace::result).toList());
    for (int i = 0; i < stacks.size(); i += 2) {
      List<Stack> pair = stacks.subList(i, Math.min(i + 2, stacks.size()));
      int rows = pair.stream().mapToInt(stack -> stack.traces().size()).max().orElse(0);
      if (i == 0) {
        pages.heading(
            Text.of("waves.title"), 4 * Style.NOTE.lineHeight() + heightKeptTogether(rows));
        pages.paragraph((Text.of("waves.key") + " " + String.join(" ", notes)).strip(), Style.NOTE);
      }
      printPair(pages, pair, rows, scale);
    }
  }

  private static void printPair(Pages pages, List<Stack> pair, int rows, PlotScale scale)
      throws IOException {
    int from = 0;
    while (from < rows) {
      pages.need(heightKeptTogether(rows - from));
      int fitting = (int) ((pages.room() - FRAME_HEIGHT) / WaveformPlot.ROW_HEIGHT);
      int to = Math.min(rows, from + Math.max(1, fitting));
      for (int column = 0; column < pair.size(); column++) {
        Stack stack = pair.get(column);
        double left = Pages.LEFT + column * (COLUMN_WIDTH + GUTTER);
        printStack(
            pages,
            stack,
            from,
            to,
            new WaveformPlot(pages.sheet(), scale, stack.colour(), left, COLUMN_WIDTH));
      }
      pages.down(FRAME_HEIGHT + (to - from) * WaveformPlot.ROW_HEIGHT);
      from = to;
    }
  }

  private static void printStack(Pages pages, Stack stack, int from, int to, WaveformPlot plot)
      throws IOException {
    List<Trace> traces = stack.traces().stream().limit(to).skip(from).toList();
    if (traces.isEmpty() && from > 0) {
      return;
    }
    Style style = Style.BODY.strong().in(stack.colour());
    String title = from == 0 ? stack.title() : Text.of("waves.continued", stack.title());
    double top = pages.y() + TITLE_HEIGHT;
    pages
        .sheet()
        .text(pages.flow().shorten(title, style, COLUMN_WIDTH), plot.left(), top - 5, style);
    if (traces.isEmpty()) {
      pages.sheet().text(Text.of("summary.notTested"), plot.left(), top + 10, Style.NOTE);
    } else {
      plot.draw(traces, top);
    }
  }

  private static double heightKeptTogether(int rows) {
    return FRAME_HEIGHT + (rows <= KEEP_TOGETHER ? rows : 3) * WaveformPlot.ROW_HEIGHT;
  }
}

package org.hearken.app.report;

import java.awt.Color;
import java.util.List;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.WaveformColumn.Trace;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.PdfPage;
import org.hearken.app.report.pdf.Style;
import org.hearken.stimulus.text.Messages;

/** Stacks of waveforms, two abreast, all on one scale. */
final class WaveformSection {
  private static final double GUTTER = 26;
  private static final double COLUMN_WIDTH = (Pages.WIDTH - GUTTER - 6) / 2;
  private static final double TITLE_HEIGHT = 16;

  /** A stack of up to so many traces is never split between pages. */
  private static final int KEEP_TOGETHER = 5;

  /** The note, which may be empty, goes under the title. */
  record Stack(String title, String note, Color colour, List<Trace> traces) {
    Stack(String title, Color colour, List<Trace> traces) {
      this(title, "", colour, traces);
    }
  }

  private final Pages pages;
  private final WaveformRange scale;
  private final List<Stack> pair;
  private final int rows;
  private final double pitch;
  private final double headHeight;

  private WaveformSection(Pages pages, WaveformRange scale, List<Stack> pair) {
    this.pages = pages;
    this.scale = scale;
    this.pair = pair;
    rows = pair.stream().mapToInt(stack -> stack.traces().size()).max().orElse(0);
    pitch = WaveformColumn.pitch(pair.stream().flatMap(stack -> stack.traces().stream()).toList());
    int noteLines = pair.stream().mapToInt(stack -> note(pages, stack).size()).max().orElse(0);
    headHeight = TITLE_HEIGHT + noteLines * Style.SMALL.lineHeight();
  }

  static void print(Pages pages, List<Stack> stacks, String... notes) {
    WaveformRange scale =
        WaveformRange.ofFinished(
            stacks.stream().flatMap(s -> s.traces().stream()).map(Trace::result).toList());
    for (int i = 0; i < stacks.size(); i += 2) {
      WaveformSection section =
          new WaveformSection(pages, scale, stacks.subList(i, Math.min(i + 2, stacks.size())));
      if (i == 0) {
        pages.heading(
            Messages.of("waves.title"),
            4 * Style.NOTE.lineHeight() + section.heightKeptTogether(0));
        pages.paragraph(
            (Messages.of("waves.key") + " " + String.join(" ", notes)).strip(), Style.NOTE);
      }
      section.printPair();
    }
  }

  private void printPair() {
    int from = 0;
    while (from < rows) {
      pages.need(heightKeptTogether(from));
      int to = Math.min(rows, from + Math.max(1, (int) ((pages.room() - height(0)) / pitch)));
      for (int column = 0; column < pair.size(); column++) {
        printStack(pair.get(column), from, to, Pages.LEFT + column * (COLUMN_WIDTH + GUTTER));
      }
      pages.down(height(to - from));
      from = to;
    }
  }

  private void printStack(Stack stack, int from, int to, double left) {
    List<Trace> traces = stack.traces().stream().limit(to).skip(from).toList();
    if (traces.isEmpty() && from > 0) {
      return;
    }
    PdfPage sheet = pages.sheet();
    Style style = Style.BODY.strong().in(stack.colour());
    String title = from == 0 ? stack.title() : Messages.of("waves.continued", stack.title());
    double y = pages.y() + TITLE_HEIGHT - 5;
    sheet.text(pages.flow().shorten(title, style, COLUMN_WIDTH), left, y, style);
    for (String line : note(pages, stack)) {
      y += Style.SMALL.lineHeight();
      sheet.text(line, left, y, Style.SMALL);
    }
    double top = pages.y() + headHeight;
    if (traces.isEmpty()) {
      sheet.text(Messages.of("summary.notTested"), left, top + 10, Style.NOTE);
    } else {
      new WaveformColumn(sheet, scale, stack.colour(), left, COLUMN_WIDTH).draw(traces, top);
    }
  }

  private static List<String> note(Pages pages, Stack stack) {
    return stack.note().isEmpty()
        ? List.of()
        : pages.flow().wrap(stack.note(), Style.SMALL, COLUMN_WIDTH);
  }

  private double heightKeptTogether(int from) {
    return height(rows - from <= KEEP_TOGETHER ? rows - from : 3);
  }

  private double height(int traces) {
    return headHeight + traces * pitch + WaveformColumn.AXIS_HEIGHT;
  }
}

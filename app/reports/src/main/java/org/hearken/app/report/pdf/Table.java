package org.hearken.app.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.app.plot.Pen.Align;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Rows of wrapped text across the page. The heading row is repeated on each new page. */
@ApiStatus.Internal
public final class Table {
  private static final double PAD_X = 3.5;
  private static final double PAD_Y = 2.5;

  /** A row taller than this may be split between pages. */
  private static final double KEEP_TOGETHER = 150;

  /** The share is of the page's width, relative to the other columns'. */
  public record Column(String title, double share, Align align) {
    public static Column left(String title, double share) {
      return new Column(title, share, Align.LEFT);
    }

    public static Column right(String title, double share) {
      return new Column(title, share, Align.RIGHT);
    }
  }

  public record Cell(String text, Style style) {}

  private record Row(List<Cell> cells, String note, @Nullable Cell group) {}

  private final List<Column> columns;
  private final Style style;
  private final boolean headed;
  private final List<Row> rows = new ArrayList<>();
  private @Nullable Cell nextGroup;

  /** Without column titles there is no heading row, and no rules: a list of facts. */
  public Table(Style style, List<Column> columns) {
    this.style = style;
    this.columns = List.copyOf(columns);
    this.headed = columns.stream().anyMatch(column -> !column.title().isEmpty());
  }

  /** Labels and their values, in turn. */
  public void addFacts(String... texts) {
    add(
        IntStream.range(0, texts.length)
            .mapToObj(i -> new Cell(texts[i], i % 2 == 0 ? style.in(Style.GREY) : style))
            .toList(),
        "");
  }

  /** The note, if there is one, runs under the whole row. */
  public void add(List<Cell> cells, String note) {
    rows.add(new Row(cells, note, nextGroup));
    nextGroup = null;
  }

  /** A title across the table, for the rows that are added next. */
  public void group(Cell title) {
    nextGroup = title;
  }

  public void print(Pages pages) {
    printHeading(pages);
    Cell group = null;
    for (Row row : rows) {
      List<List<String>> lines = wrap(pages, row.cells());
      List<String> note =
          row.note().isEmpty()
              ? List.of()
              : pages.flow().wrap(row.note(), Style.NOTE, Pages.WIDTH - 2 * PAD_X);
      double height =
          Math.min(KEEP_TOGETHER, height(lines) + note.size() * Style.NOTE.lineHeight());
      boolean begins = row.group() != null;
      group = begins ? row.group() : group;
      boolean turned = need(pages, height + (begins ? 3 * style.lineHeight() : 0));
      if (group != null && (begins || turned)) {
        printGroup(pages, group);
      }
      pages.down(PAD_Y);
      printLines(pages, row.cells(), lines);
      for (String line : note) {
        need(pages, Style.NOTE.lineHeight());
        pages
            .sheet()
            .text(
                line, Pages.RIGHT - PAD_X, pages.y() + Style.NOTE.size(), Style.NOTE, Align.RIGHT);
        pages.down(Style.NOTE.lineHeight());
      }
      if (headed) {
        pages.down(PAD_Y);
        pages.rule();
      }
    }
    pages.down(5);
  }

  private static void printGroup(Pages pages, Cell title) {
    pages.down(2 * PAD_Y);
    String text = pages.flow().shorten(title.text(), title.style(), Pages.WIDTH - 2 * PAD_X);
    pages.sheet().text(text, Pages.LEFT + PAD_X, pages.y() + title.style().size(), title.style());
    pages.down(title.style().lineHeight() + 1);
    pages.rule();
  }

  private boolean need(Pages pages, double height) {
    boolean turned = pages.need(height);
    if (turned) {
      printHeading(pages);
    }
    return turned;
  }

  private void printHeading(Pages pages) {
    if (!headed) {
      return;
    }
    List<Cell> cells =
        columns.stream().map(column -> new Cell(column.title(), style.strong())).toList();
    List<List<String>> lines = wrap(pages, cells);
    pages.need(height(lines) + 3 * style.lineHeight());
    pages.sheet().box(Pages.LEFT, pages.y(), Pages.WIDTH, height(lines), Style.SHADE);
    pages.down(PAD_Y);
    printLines(pages, cells, lines);
    pages.down(PAD_Y);
  }

  private void printLines(Pages pages, List<Cell> cells, List<List<String>> lines) {
    for (int line = 0; line < depth(lines); line++) {
      need(pages, style.lineHeight());
      double left = headed ? Pages.LEFT : Pages.LEFT - PAD_X;
      for (int i = 0; i < cells.size(); i++) {
        Align align = columns.get(i).align();
        if (line < lines.get(i).size()) {
          double x = align == Align.RIGHT ? left + width(i) - PAD_X : left + PAD_X;
          pages
              .sheet()
              .text(
                  lines.get(i).get(line), x, pages.y() + style.size(), cells.get(i).style(), align);
        }
        left += width(i);
      }
      pages.down(style.lineHeight());
    }
  }

  private List<List<String>> wrap(Pages pages, List<Cell> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            i -> pages.flow().wrap(cells.get(i).text(), cells.get(i).style(), width(i) - 2 * PAD_X))
        .toList();
  }

  private double width(int column) {
    return Pages.WIDTH
        * columns.get(column).share()
        / columns.stream().mapToDouble(Column::share).sum();
  }

  private double height(List<List<String>> lines) {
    return depth(lines) * style.lineHeight() + 2 * PAD_Y;
  }

  private static int depth(List<List<String>> lines) {
    return lines.stream().mapToInt(List::size).max().orElse(0);
  }
}

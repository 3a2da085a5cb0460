package org.hearken.app.report.pdf;

import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jetbrains.annotations.ApiStatus;

/** Measures text and breaks it into lines. */
@ApiStatus.Internal
public final class TextFlow {
  private final Typeface regular;
  private final Typeface bold;

  TextFlow(PDDocument document) throws IOException {
    InstalledFonts installed = new InstalledFonts();
    regular = new Typeface(document, "DejaVuSansCondensed.ttf", installed);
    bold = new Typeface(document, "DejaVuSansCondensed-Bold.ttf", installed);
  }

  Typeface typeface(Style style) {
    return style.bold() ? bold : regular;
  }

  public double width(String line, Style style) {
    return typeface(style).width(line) * style.size();
  }

  /** Keeps the text's own line breaks, and splits a word only if it is wider than a line. */
  public List<String> wrap(String text, Style style, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.strip().split("\\R", -1)) {
      String rest = paragraph.stripTrailing();
      do {
        int end = lineEnd(rest, style, width);
        lines.add(rest.substring(0, end).stripTrailing());
        rest = rest.substring(end).stripLeading();
      } while (!rest.isEmpty());
    }
    return lines;
  }

  /** One line, with an ellipsis if the text had to be cut. */
  public String shorten(String text, Style style, double width) {
    String line = text.strip().replaceAll("\\R", " ");
    if (width(line, style) <= width) {
      return line;
    }
    double room = width - width("…", style);
    return line.substring(
            0, lastFitting(BreakIterator.getCharacterInstance(Locale.ROOT), line, style, room))
        + "…";
  }

  private int lineEnd(String text, Style style, double width) {
    int end = lastFitting(BreakIterator.getLineInstance(Locale.ROOT), text, style, width);
    if (end == 0) {
      end = lastFitting(BreakIterator.getCharacterInstance(Locale.ROOT), text, style, width);
    }
    return end > 0 || text.isEmpty() ? end : text.offsetByCodePoints(0, 1);
  }

  private int lastFitting(BreakIterator breaks, String text, Style style, double width) {
    breaks.setText(text);
    int fitting = 0;
    for (int end = breaks.next();
        end != BreakIterator.DONE && width(text.substring(0, end).stripTrailing(), style) <= width;
        end = breaks.next()) {
      fitting = end;
    }
    return fitting;
  }
}

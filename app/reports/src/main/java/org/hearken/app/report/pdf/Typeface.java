package org.hearken.app.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** One weight of a document's font, which leaves to installed fonts what it cannot set itself. */
final class Typeface {
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final String MISSING = "□";

  /**
   * A stretch of a line, with its width at a size of one point.
   *
   * @param glyphs what the embedded font shows: the text, or boxes where it cannot
   * @param outline drawn instead of the glyphs
   */
  record Piece(
      String text, String glyphs, InstalledFonts.@Nullable Outline outline, double width) {}

  private final PDType0Font font;
  private final CmapLookup characters;
  private final InstalledFonts installed;

  Typeface(PDDocument document, String file, InstalledFonts installed) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + file))) {
      TrueTypeFont source = new TTFParser().parse(new RandomAccessReadBuffer(in));
      document.registerTrueTypeFontForClosing(source);
      // Ligatures would make "fi" one character, which a search of the PDF does not find.
      source.setEnableGsub(false);
      this.font = PDType0Font.load(document, source, true);
      this.characters = source.getUnicodeCmapLookup();
    }
    this.installed = installed;
  }

  PDType0Font font() {
    return font;
  }

  double width(String line) {
    return pieces(line).stream().mapToDouble(Piece::width).sum();
  }

  List<Piece> pieces(String line) {
    int[] text = printable(line).codePoints().toArray();
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    while (from < text.length) {
      boolean own = canSet(text[from]);
      int to = own ? endOfOwn(text, from) : endOfForeign(text, from);
      String stretch = new String(text, from, to - from);
      pieces.add(own ? set(stretch, stretch) : foreign(stretch));
      from = to;
    }
    return pieces;
  }

  /** Keeps the two joiners, which Persian and Indian scripts spell with. */
  private static String printable(String line) {
    return Normalizer.normalize(line, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
        .replaceAll("[\\p{Cf}\\p{Cs}&&[^\\u200C\\u200D]]", "");
  }

  private int endOfOwn(int[] text, int from) {
    int to = from;
    while (to < text.length && canSet(text[to])) {
      to++;
    }
    return to;
  }

  /** Takes in the spaces and digits between foreign words, which may run from right to left. */
  private int endOfForeign(int[] text, int from) {
    int to = from;
    for (int at = from; at < text.length; at++) {
      if (!canSet(text[at])) {
        to = at + 1;
      } else if (Character.isLetter(text[at])) {
        break;
      }
    }
    return to;
  }

  private boolean canSet(int character) {
    return switch (Character.UnicodeScript.of(character)) {
      case LATIN, GREEK, CYRILLIC, ARMENIAN, GEORGIAN, COMMON, INHERITED ->
          Character.isBmpCodePoint(character) && characters.getGlyphId(character) != 0;
      default -> false;
    };
  }

  private Piece foreign(String text) {
    String boxes = MISSING.repeat(text.codePointCount(0, text.length()));
    return installed
        .outline(text)
        .map(outline -> new Piece(text, MISSING, outline, outline.width()))
        .orElseGet(() -> set(text, boxes));
  }

  private Piece set(String text, String glyphs) {
    return new Piece(text, glyphs, null, widthOfGlyphs(glyphs));
  }

  double widthOfGlyphs(String glyphs) {
    try {
      return font.getStringWidth(glyphs) / 1000.0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

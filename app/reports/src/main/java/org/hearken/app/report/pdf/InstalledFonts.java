package org.hearken.app.report.pdf;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Outlines of text in the computer's own fonts, chosen character by character. Java lays it out,
 * because PDFBox neither joins Arabic letters nor embeds the usual Chinese and Japanese fonts.
 */
final class InstalledFonts {
  private static final Logger LOG = LoggerFactory.getLogger(InstalledFonts.class);

  /** Large, so that nothing is rounded to pixels. */
  private static final float SIZE = 100;

  /** Text at a size of one point, with y downwards from its baseline. */
  record Outline(Shape shape, double width) {}

  private final Map<Integer, Optional<Font>> fontOfCharacter = new HashMap<>();
  private boolean broken;

  /** Empty where no font has any of the text. */
  Optional<Outline> outline(String text) {
    try {
      return broken ? Optional.empty() : layOut(text);
    } catch (RuntimeException | LinkageError | InternalError e) {
      // This is how a computer with no font libraries answers.
      LOG.warn("The installed fonts cannot be used: {}", e.getClass().getName());
      broken = true;
      return Optional.empty();
    }
  }

  private Optional<Outline> layOut(String text) {
    AttributedString styled = new AttributedString(text);
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, (int) SIZE);
    boolean anyFound = false;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      // Staying in one font for as long as possible keeps letters joined.
      if (!font.canDisplay(character)) {
        font = fontOfCharacter.computeIfAbsent(character, InstalledFonts::find).orElse(font);
      }
      anyFound |= font.canDisplay(character);
      styled.addAttribute(TextAttribute.FONT, font, at, at + Character.charCount(character));
    }
    if (!anyFound) {
      return Optional.empty();
    }
    TextLayout layout =
        new TextLayout(styled.getIterator(), new FontRenderContext(null, true, true));
    Shape shape = layout.getOutline(AffineTransform.getScaleInstance(1 / SIZE, 1 / SIZE));
    return Optional.of(new Outline(shape, layout.getAdvance() / SIZE));
  }

  private static Optional<Font> find(int character) {
    return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
        .filter(font -> font.canDisplay(character))
        .findFirst()
        .map(font -> font.deriveFont(SIZE));
  }
}

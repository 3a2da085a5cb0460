package org.hearken.app.report;

import java.awt.Color;
import org.hearken.stimulus.Ear;

/** How a piece of text looks. Sizes are in points. */
record Style(double size, boolean bold, Color colour) {
  static final Color INK = new Color(0x1b1f24);
  static final Color GREY = new Color(0x57606a);
  static final Color RULE = new Color(0xc9ced4);
  static final Color SHADE = new Color(0xeef1f4);

  static final Style TITLE = new Style(16, true, INK);
  static final Style HEADING = new Style(11.5, true, INK);
  static final Style BODY = new Style(9.5, false, INK);
  static final Style SMALL = new Style(8, false, INK);
  static final Style NOTE = SMALL.in(GREY);
  static final Style TINY = new Style(7, false, GREY);

  /** Right is red and left is blue, as on an audiogram. */
  static Color colourOf(Ear ear) {
    return switch (ear) {
      case RIGHT -> new Color(0xc0202a);
      case LEFT -> new Color(0x1450b4);
      case BOTH -> INK;
    };
  }

  /** Halfway to white. */
  static Color pale(Color colour) {
    return new Color(
        (colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
  }

  Style strong() {
    return new Style(size, true, colour);
  }

  Style in(Color other) {
    return new Style(size, bold, other);
  }

  double lineHeight() {
    return size * 1.35;
  }
}

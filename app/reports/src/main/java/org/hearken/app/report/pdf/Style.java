package org.hearken.app.report.pdf;

import java.awt.Color;
import org.hearken.stimulus.Ear;
import org.jetbrains.annotations.ApiStatus;

/** How a piece of text looks. Sizes are in points. */
@ApiStatus.Internal
public record Style(double size, boolean bold, Color colour) {
  public static final Color INK = new Color(0x1b1f24);
  public static final Color GREY = new Color(0x57606a);
  public static final Color RULE = new Color(0xc9ced4);
  public static final Color SHADE = new Color(0xeef1f4);
  public static final Color FAILED = new Color(0xc0202a);

  public static final Style TITLE = new Style(16, true, INK);
  public static final Style HEADING = new Style(11.5, true, INK);
  public static final Style BODY = new Style(9.5, false, INK);
  public static final Style SMALL = new Style(8, false, INK);
  public static final Style NOTE = SMALL.in(GREY);
  public static final Style TINY = new Style(7, false, GREY);

  /** Right is red and left is blue, as on an audiogram. */
  public static Color colourOf(Ear ear) {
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

  public Style strong() {
    return new Style(size, true, colour);
  }

  public Style in(Color other) {
    return new Style(size, bold, other);
  }

  public double lineHeight() {
    return size * 1.35;
  }
}

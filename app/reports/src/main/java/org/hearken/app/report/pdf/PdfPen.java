package org.hearken.app.report.pdf;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.Pen;
import org.hearken.stimulus.Ear;
import org.jetbrains.annotations.ApiStatus;

/** Paints a plot whose origin is at this point of a page. */
@ApiStatus.Internal
public record PdfPen(PdfPage sheet, Color colour, double left, double top) implements Pen {
  /** The size of a plot's pixel, in points. */
  public static final double PIXEL = 2.0 / 3;

  @Override
  public Pen at(double x, double y, Ear ear) {
    return new PdfPen(sheet, Style.colourOf(ear), left + x * PIXEL, top + y * PIXEL);
  }

  @Override
  public void line(Ink ink, double... xy) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < xy.length; i += 2) {
      if (i == 0) {
        path.moveTo(xy[i], xy[i + 1]);
      } else {
        path.lineTo(xy[i], xy[i + 1]);
      }
    }
    stroke(ink, placed(path));
  }

  @Override
  public void box(Ink ink, double x, double y, double width, double height) {
    sheet.fill(placed(new Rectangle2D.Double(x, y, width, height)), Style.pale(Style.pale(colour)));
  }

  @Override
  public void circle(Ink ink, double x, double y, double radius) {
    Shape circle = placed(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    if (ink == Ink.SYMBOL) {
      stroke(ink, circle);
    } else {
      sheet.fill(circle, Style.INK);
    }
  }

  @Override
  public void text(Ink ink, String text, double x, double baseline, Align align) {
    sheet.text(text, left + x * PIXEL, top + baseline * PIXEL, style(ink), align);
  }

  @Override
  public double width(Ink ink, String text) {
    return sheet.flow().width(text, style(ink)) / PIXEL;
  }

  /** The dashes tell lines apart in a copy without colour. */
  private void stroke(Ink ink, Shape shape) {
    switch (ink) {
      case GRID -> sheet.stroke(shape, Style.pale(Style.RULE), 0.4);
      case RULE -> sheet.stroke(shape, Style.RULE, 0.5);
      case HALF_OCTAVE -> sheet.stroke(shape, Style.RULE, 0.4, 2, 2);
      case ZERO, AXIS -> sheet.stroke(shape, Style.GREY, 0.5);
      case HALF -> sheet.stroke(shape, Style.pale(colour), 0.45);
      case OTHER_HALF -> sheet.stroke(shape, Style.pale(colour), 0.45, 1.5f, 1);
      case SCALE_BAR, MEASURED -> sheet.stroke(shape, Style.INK, 0.9);
      case EXPECTED -> sheet.stroke(shape, new Color(0x2f81f7), 1.2, 4, 3);
      case LIMIT -> sheet.stroke(shape, Style.FAILED, 1, 1.5f, 2);
      case JOIN -> sheet.stroke(shape, colour, 0.9);
      default -> sheet.stroke(shape, colour, 1.1);
    }
  }

  private Style style(Ink ink) {
    return switch (ink) {
      case HEADING, LETTER -> Style.BODY.strong().in(colour);
      case FLAG -> Style.SMALL;
      case PEAK -> Style.TINY.in(Style.INK);
      default -> Style.TINY;
    };
  }

  private Shape placed(Shape shape) {
    return new AffineTransform(PIXEL, 0, 0, PIXEL, left, top).createTransformedShape(shape);
  }
}

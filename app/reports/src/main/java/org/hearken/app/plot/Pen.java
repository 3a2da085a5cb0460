package org.hearken.app.plot;

import org.hearken.stimulus.Ear;
import org.jetbrains.annotations.ApiStatus;

/** Paints a plot. Lengths are in the screen's pixels, from the plot's top left corner. */
@ApiStatus.Internal
public interface Pen {
  /** Which part of a text lies at its x. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** Through the points x, y, x, y and so on. */
  void line(Ink ink, double... xy);

  void box(Ink ink, double left, double top, double width, double height);

  void circle(Ink ink, double x, double y, double radius);

  void text(Ink ink, String text, double x, double baseline, Align align);

  double width(Ink ink, String text);

  /** A pen in that ear's colour, whose origin is at this point. */
  Pen at(double x, double y, Ear ear);
}

package org.hearken.app.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Ear;

/** The standard audiometric symbols. */
enum AudiogramSymbol {
  AIR,
  AIR_MASKED,
  BONE,
  BONE_MASKED,
  FIELD;

  private static final double RADIUS = 4;
  private static final double LINE = 1.1;

  static AudiogramSymbol of(Threshold threshold) {
    return switch (threshold.point().transducer()) {
      case INSERT, SUPRA_AURAL, CIRCUMAURAL -> threshold.masked() ? AIR_MASKED : AIR;
      case BONE -> threshold.masked() ? BONE_MASKED : BONE;
      case SOUND_FIELD -> FIELD;
    };
  }

  /** Bone symbols stand beside the frequency's line and open towards it. */
  double offset(Ear ear) {
    return this == BONE || this == BONE_MASKED ? side(ear) * 2 * RADIUS : 0;
  }

  void draw(PdfPage sheet, Ear ear, double x, double y) throws IOException {
    Color colour = Style.colourOf(ear);
    if (this == FIELD) {
      sheet.text("S", x, y + RADIUS, Style.HEADING.in(colour), PdfPage.Align.CENTRE);
      return;
    }
    Shape shape = placed(shape(ear), x, y);
    if (this == AIR_MASKED || (this == AIR && ear == Ear.RIGHT)) {
      sheet.fill(shape, Color.WHITE);
    }
    sheet.stroke(shape, colour, LINE);
  }

  /** No response: down and to the left for the right ear, down and to the right for the left. */
  void drawArrow(PdfPage sheet, Ear ear, double x, double y) throws IOException {
    double s = side(ear);
    double fromX = this == BONE ? -0.5 * s : this == BONE_MASKED ? 0.3 * s : 0.75 * s;
    double fromY = this == AIR || this == AIR_MASKED ? 0.75 : 1.1;
    double toX = fromX + 1.5 * s;
    double toY = fromY + 1.5;
    Path2D arrow = through(fromX, fromY, toX, toY);
    arrow.append(through(toX - 0.9 * s, toY, toX, toY, toX, toY - 0.9), false);
    sheet.stroke(placed(arrow, x, y), Style.colourOf(ear), LINE);
  }

  /** Around the origin, with a radius of about one. */
  Shape shape(Ear ear) {
    double s = side(ear);
    if (this == BONE) {
      return through(-0.5 * s, -1.1, 0.7 * s, 0, -0.5 * s, 1.1);
    }
    if (this == BONE_MASKED) {
      return through(-0.5 * s, -1.1, 0.3 * s, -1.1, 0.3 * s, 1.1, -0.5 * s, 1.1);
    }
    if (this == AIR_MASKED) {
      Path2D outline =
          ear == Ear.RIGHT
              ? through(0, -1.2, 1.15, 0.8, -1.15, 0.8)
              : through(-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9);
      outline.closePath();
      return outline;
    }
    if (ear == Ear.RIGHT) {
      return new Ellipse2D.Double(-1, -1, 2, 2);
    }
    Path2D cross = through(-1, -1, 1, 1);
    cross.append(through(-1, 1, 1, -1), false);
    return cross;
  }

  private static double side(Ear ear) {
    return ear == Ear.RIGHT ? -1 : 1;
  }

  private static Shape placed(Shape shape, double x, double y) {
    return new AffineTransform(RADIUS, 0, 0, RADIUS, x, y).createTransformedShape(shape);
  }

  private static Path2D through(double... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    return path;
  }
}

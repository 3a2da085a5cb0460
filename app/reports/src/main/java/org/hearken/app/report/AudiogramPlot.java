package org.hearken.app.report;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearken.app.report.PdfPage.Align;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** One ear's audiogram, on which an octave is as long as 20 dB. Left and top are the frame's. */
record AudiogramPlot(PdfPage sheet, Ear ear, double left, double top) {
  private static final int LOWEST_DB = -10;
  private static final int HIGHEST_DB = 120;
  private static final double POINTS_PER_DB = 1.6;
  private static final double OCTAVE = 20 * POINTS_PER_DB;

  static final double HEAD = 26;
  static final double WIDTH = 6 * OCTAVE;
  static final double HEIGHT = HEAD + (HIGHEST_DB - LOWEST_DB) * POINTS_PER_DB + 4;

  /** Results for both ears together appear on the chart of each. */
  void draw(List<ThresholdResult> all) throws IOException {
    drawGrid();
    List<ThresholdResult> results =
        all.stream().filter(one -> one.point().ear() != ear.other()).toList();
    List<Threshold> own = results.stream().map(ThresholdResult::threshold).toList();
    for (Threshold one : own) {
      if (one.estimate() instanceof Estimate.Found found && found.interval() != null) {
        drawInterval(
            sheet,
            x(one),
            y(found.interval().lowDbEhl()),
            y(found.interval().highDbEhl()),
            Style.colourOf(one.point().ear()));
      }
    }
    for (Line2D line : lines(own)) {
      sheet.stroke(line, Style.colourOf(ear), 0.9);
    }
    for (ThresholdResult one : results) {
      drawPoint(
          one.threshold(), ThresholdWording.marks(one.threshold(), !one.conflicts().isEmpty()));
    }
  }

  /** Between neighbouring air thresholds, and never to or past a point without one. */
  List<Line2D> lines(List<Threshold> inOrder) {
    List<Line2D> lines = new ArrayList<>();
    for (int i = 1; i < inOrder.size(); i++) {
      Threshold a = inOrder.get(i - 1);
      Threshold b = inOrder.get(i);
      Transducer transducer = a.point().transducer();
      if (transducer == b.point().transducer()
          && transducer != Transducer.BONE
          && transducer != Transducer.SOUND_FIELD
          && a.estimate() instanceof Estimate.Found from
          && b.estimate() instanceof Estimate.Found to
          && !from.atMost()
          && !to.atMost()) {
        lines.add(new Line2D.Double(x(a), y(from.correctedDbEhl()), x(b), y(to.correctedDbEhl())));
      }
    }
    return lines;
  }

  static void drawInterval(PdfPage sheet, double x, double from, double to, Color colour)
      throws IOException {
    sheet.box(x - 1.5, from, 3, to - from, Style.pale(Style.pale(colour)));
    sheet.line(x - 2.5, from, x + 2.5, from, Style.pale(colour), 0.6);
    sheet.line(x - 2.5, to, x + 2.5, to, Style.pale(colour), 0.6);
  }

  /** Points from a symbol towards better hearing. */
  static void drawUpArrow(PdfPage sheet, double x, double y, Color colour) throws IOException {
    sheet.line(x, y - 4.5, x, y - 12, colour, 0.9);
    sheet.line(x - 2.2, y - 9, x, y - 12, colour, 0.9);
    sheet.line(x + 2.2, y - 9, x, y - 12, colour, 0.9);
  }

  private void drawPoint(Threshold one, String marks) throws IOException {
    AudiogramSymbol symbol = AudiogramSymbol.of(one);
    Ear whose = one.point().ear();
    double y;
    if (one.estimate() instanceof Estimate.Found found) {
      y = y(found.correctedDbEhl());
      if (found.atMost()) {
        drawUpArrow(sheet, x(one), y, Style.colourOf(whose));
      }
    } else if (one.estimate() instanceof Estimate.NoResponse none) {
      y = y(none.loudest().value());
      symbol.drawArrow(sheet, whose, x(one), y);
    } else {
      return;
    }
    symbol.draw(sheet, whose, x(one), y);
    boolean onLeft = symbol.offset(whose) < 0;
    sheet.text(
        marks, x(one) + (onLeft ? -4 : 5.5), y - 3, Style.SMALL, onLeft ? Align.RIGHT : Align.LEFT);
  }

  private void drawGrid() throws IOException {
    double bottom = y(HIGHEST_DB);
    sheet.text(
        Messages.of("audiogram.ear", Wording.of(ear)),
        left,
        top - 15,
        Style.BODY.strong().in(Style.colourOf(ear)));
    sheet.text(Messages.of("audiogram.hz"), left + WIDTH, top - 15, Style.TINY, Align.RIGHT);
    sheet.text(Messages.of("audiogram.db"), left - 18, y(60) + 2.5, Style.TINY, Align.RIGHT);
    for (int db = LOWEST_DB; db <= HIGHEST_DB; db += 10) {
      sheet.line(left, y(db), left + WIDTH, y(db), db == 0 ? Style.GREY : Style.RULE, 0.4);
      sheet.text(
          Integer.toString(db).replace('-', '−'), left - 4, y(db) + 2.5, Style.TINY, Align.RIGHT);
    }
    for (int hz : Coupler.FREQUENCIES_HZ) {
      boolean octave = Integer.bitCount(hz / 250) == 1;
      sheet.stroke(
          new Line2D.Double(x(hz), top, x(hz), bottom),
          Style.RULE,
          0.4,
          octave ? new float[0] : new float[] {2, 2});
      sheet.text(
          hz < 1000 ? Integer.toString(hz) : Messages.of("audiogram.kilo", hz / 1000.0),
          x(hz),
          top - 4,
          Style.TINY,
          Align.CENTRE);
    }
    sheet.stroke(new Rectangle2D.Double(left, top, WIDTH, bottom - top), Style.GREY, 0.6);
  }

  private double x(Threshold one) {
    return x(one.point().hz()) + AudiogramSymbol.of(one).offset(one.point().ear());
  }

  private double x(int hz) {
    return left + OCTAVE * (0.5 + Math.log(hz / 250.0) / Math.log(2));
  }

  private double y(double db) {
    return top + POINTS_PER_DB * (Math.max(LOWEST_DB, Math.min(HIGHEST_DB, db)) - LOWEST_DB);
  }
}

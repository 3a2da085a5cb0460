package org.hearken.app.report;

import java.util.List;
import org.hearken.app.plot.AudiogramKey;
import org.hearken.app.plot.AudiogramPlot;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.Pen;
import org.hearken.app.plot.Pen.Align;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.PdfPen;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** The two ears' audiograms side by side, over their key. */
final class AudiogramCharts {
  private static final AudiogramPlot PLOT = new AudiogramPlot(48);
  private static final double HEAD = 26;
  private static final double KEY_HEIGHT = 28;
  static final double HEIGHT = HEAD + PLOT.height() * PdfPen.PIXEL + KEY_HEIGHT;

  private AudiogramCharts() {}

  static void print(Pages pages, List<ThresholdResult> results) {
    List<Threshold> all = results.stream().map(ThresholdResult::threshold).toList();
    for (Ear ear : Ear.SIDES) {
      double left =
          ear == Ear.RIGHT ? Pages.LEFT + 44 : Pages.RIGHT - PLOT.width() * PdfPen.PIXEL - 12;
      Pen pen = new PdfPen(pages.sheet(), Style.colourOf(ear), left, pages.y() + HEAD);
      PLOT.drawGrid(pen, ear);
      pen.text(Ink.TICK, Messages.of("audiogram.hz"), PLOT.width(), -24, Align.RIGHT);
      pen.text(Ink.TICK, Messages.of("audiogram.db"), -27, PLOT.y(60) + 4, Align.RIGHT);
      // Results for both ears together appear on the chart of each.
      List<Threshold> own = all.stream().filter(one -> one.point().ear() != ear.other()).toList();
      PLOT.drawIntervals(pen, own);
      PLOT.drawThresholds(
          pen,
          own,
          one -> ThresholdWording.marks(one, !results.get(all.indexOf(one)).conflicts().isEmpty()));
    }
    pages.down(HEIGHT);
    Pen pen = new PdfPen(pages.sheet(), Style.INK, Pages.LEFT + 6, pages.y() - 15);
    for (AudiogramKey.Entry entry : AudiogramKey.of(all)) {
      entry.drawing().accept(pen);
      double x = entry.samples() * AudiogramKey.STEP - 5;
      pen.text(Ink.TICK, entry.name(), x, 4, Align.LEFT);
      pen = pen.at(x + pen.width(Ink.TICK, entry.name()) + 22, 0, Ear.BOTH);
    }
  }
}

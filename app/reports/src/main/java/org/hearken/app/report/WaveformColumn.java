package org.hearken.app.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.Pen;
import org.hearken.app.plot.Pen.Align;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.pdf.PdfPage;
import org.hearken.app.report.pdf.PdfPen;
import org.hearken.app.report.pdf.Style;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** Averages one above another over a time axis, in a column of the page. */
record WaveformColumn(PdfPage sheet, WaveformRange scale, Color colour, double left, double width) {
  static final double ROW_HEIGHT = 68;
  static final double AXIS_HEIGHT = 36;

  /** Below the last row, for the name of a deep trough. */
  private static final double AXIS_CLEARANCE = 6;

  private static final double LABEL_WIDTH = 62;
  private static final double CAPTION_HEIGHT = 19;

  /** One average, with a name and smaller lines beside it, and a caption of up to two lines. */
  record Trace(
      String name,
      String outcome,
      List<String> details,
      RunResult result,
      List<Peak> peaks,
      List<String> caption) {
    Trace(String name, RunResult result) {
      this(name, Wording.of(result.decision()), List.of(), result, result.peaks(), List.of());
    }
  }

  /** From the top of one of these traces to the top of the next. */
  static double pitch(List<Trace> traces) {
    return ROW_HEIGHT
        + (traces.stream().allMatch(trace -> trace.caption().isEmpty()) ? 0 : CAPTION_HEIGHT);
  }

  void draw(List<Trace> traces, double top) {
    double pitch = pitch(traces);
    double bottom = top + traces.size() * pitch + AXIS_CLEARANCE;
    plot().drawGrid(pen(top), (bottom - top) / PdfPen.PIXEL);
    for (int i = 0; i < traces.size(); i++) {
      drawTrace(traces.get(i), top + i * pitch + ROW_HEIGHT / 2);
      if (i > 0 && pitch > ROW_HEIGHT) {
        // Shows which trace a caption belongs to.
        sheet.line(left, top + i * pitch - 1, left + width, top + i * pitch - 1, Style.RULE, 0.4);
      }
    }
    plot().drawAxis(pen(bottom));
    plot().drawUnits(pen(bottom), (2 - LABEL_WIDTH) / PdfPen.PIXEL);
  }

  private void drawTrace(Trace trace, double zero) {
    RunResult result = trace.result();
    sheet.text(trace.name(), left, zero - 14, Style.SMALL.strong());
    sheet.text(trace.outcome(), left, zero - 4, Style.SMALL);
    List<String> details = new ArrayList<>(trace.details());
    if (!result.average().uv().stream().allMatch(plot()::holds)) {
      details.add(Messages.of("waves.offScale"));
    }
    for (int i = 0; i < details.size(); i++) {
      sheet.text(details.get(i), left, zero + 5 + 9 * i, Style.TINY);
    }
    drawRow(plot(), pen(zero - ROW_HEIGHT / 2), result, trace.peaks());
    for (int i = 0; i < trace.caption().size(); i++) {
      sheet.text(
          trace.caption().get(i),
          left,
          zero + ROW_HEIGHT / 2 + 5 + 8.5 * i,
          Style.TINY.in(Style.INK));
    }
  }

  /** An average with its halves, and those of its peaks that are on the scale. */
  static void drawRow(WaveformPlot plot, Pen pen, RunResult result, List<Peak> peaks) {
    if (result.accepted() == 0 || result.average().uv().isEmpty()) {
      pen.text(Ink.TICK, Messages.of("waves.noSweeps"), plot.x(0) + 6, plot.y(0) + 3, Align.LEFT);
      return;
    }
    plot.drawCurves(pen, result, null);
    for (Peak peak : peaks) {
      if (plot.holds(peak.amplitudeUv())) {
        WaveformPlot.drawPeak(
            pen.at(plot.x(peak.latencyMs()), plot.y(peak.amplitudeUv()), Ear.BOTH), peak.name());
      }
    }
  }

  private WaveformPlot plot() {
    return new WaveformPlot(scale, (width - LABEL_WIDTH) / PdfPen.PIXEL, ROW_HEIGHT / PdfPen.PIXEL);
  }

  private Pen pen(double top) {
    return new PdfPen(sheet, colour, left + LABEL_WIDTH, top);
  }
}

package org.hearken.app.report;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.PdfPage.Align;
import org.hearken.stimulus.text.Messages;

/** Averages one above another over a time axis, in a column of the page. */
record WaveformPlot(PdfPage sheet, PlotScale scale, Color colour, double left, double width) {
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

  void draw(List<Trace> traces, double top) throws IOException {
    double pitch = pitch(traces);
    double bottom = top + traces.size() * pitch + AXIS_CLEARANCE;
    for (int ms = scale.startMs(); ms <= scale.endMs(); ms += 100) {
      sheet.line(
          x(ms), top, x(ms), bottom, ms == 0 ? Style.RULE : Style.SHADE, ms == 0 ? 0.8 : 0.5);
    }
    for (int i = 0; i < traces.size(); i++) {
      drawTrace(traces.get(i), top + i * pitch + ROW_HEIGHT / 2);
      if (i > 0 && pitch > ROW_HEIGHT) {
        // Shows which trace a caption belongs to.
        sheet.line(left, top + i * pitch - 1, left + width, top + i * pitch - 1, Style.RULE, 0.4);
      }
    }
    drawAxes(bottom);
  }

  private void drawTrace(Trace trace, double zero) throws IOException {
    RunResult result = trace.result();
    sheet.text(trace.name(), left, zero - 14, Style.SMALL.strong());
    sheet.text(trace.outcome(), left, zero - 4, Style.SMALL);
    List<String> details = new ArrayList<>(trace.details());
    if (!curves().onScale(result.average())) {
      details.add(Messages.of("waves.offScale"));
    }
    for (int i = 0; i < details.size(); i++) {
      sheet.text(details.get(i), left, zero + 5 + 9 * i, Style.TINY);
    }
    curves().draw(result, trace.peaks(), zero);
    for (int i = 0; i < trace.caption().size(); i++) {
      sheet.text(
          trace.caption().get(i),
          left,
          zero + ROW_HEIGHT / 2 + 5 + 8.5 * i,
          Style.TINY.in(Style.INK));
    }
  }

  private void drawAxes(double y) throws IOException {
    sheet.line(x(scale.startMs()), y, x(scale.endMs()), y, Style.GREY, 0.5);
    for (int ms = scale.startMs(); ms <= scale.endMs(); ms += 100) {
      sheet.line(x(ms), y, x(ms), y + 2.5, Style.GREY, 0.5);
      sheet.text(Integer.toString(ms).replace('-', '−'), x(ms), y + 10, Style.TINY, Align.CENTRE);
    }
    sheet.text(
        Messages.of("waves.ms"),
        x((scale.startMs() + scale.endMs()) / 2.0),
        y + 19,
        Style.TINY,
        Align.CENTRE);
    double bar = curves().points(scale.barUv());
    double foot = y + 16;
    sheet.line(left + 2, foot, left + 2, foot - bar, Style.INK, 1);
    sheet.text(
        Messages.of("waves.uv", scale.barUv()),
        left + 6,
        foot - bar / 2 + 2.5,
        Style.TINY.in(Style.INK));
  }

  private double x(double ms) {
    return curves().x(ms);
  }

  private WaveformCurves curves() {
    return new WaveformCurves(sheet, scale, colour, left + LABEL_WIDTH, width - LABEL_WIDTH);
  }
}

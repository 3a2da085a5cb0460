package org.hearken.app.report;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.app.report.Sheet.Align;

/** Averages one above another over a time axis, in a column of the page. */
record WaveformPlot(Sheet sheet, PlotScale scale, Color colour, double left, double width) {
  static final double ROW_HEIGHT = 68;
  static final double AXIS_HEIGHT = 36;

  /** Below the last row, for the name of a deep trough. */
  private static final double AXIS_CLEARANCE = 6;

  private static final double LABEL_WIDTH = 62;

  /** Points for the whole range on one side of zero. The rest of a row is for the peaks' names. */
  private static final double SWING = 28;

  /** One average, with a name and smaller lines beside it. */
  record Trace(String name, List<String> details, RunResult result) {}

  void draw(List<Trace> traces, double top) throws IOException {
    double bottom = top + traces.size() * ROW_HEIGHT + AXIS_CLEARANCE;
    for (int ms = scale.startMs(); ms <= scale.endMs(); ms += 100) {
      sheet.line(
          x(ms), top, x(ms), bottom, ms == 0 ? Style.RULE : Style.SHADE, ms == 0 ? 0.8 : 0.5);
    }
    for (int i = 0; i < traces.size(); i++) {
      drawTrace(traces.get(i), top + (i + 0.5) * ROW_HEIGHT);
    }
    drawAxes(bottom);
  }

  private void drawTrace(Trace trace, double zero) throws IOException {
    RunResult result = trace.result();
    sheet.text(trace.name(), left, zero - 14, Style.SMALL.strong());
    sheet.text(Wording.of(result.decision()), left, zero - 4, Style.SMALL);
    List<String> details = new ArrayList<>(trace.details());
    if (!result.average().uv().stream().allMatch(this::onScale)) {
      details.add(Text.of("waves.offScale"));
    }
    for (int i = 0; i < details.size(); i++) {
      sheet.text(details.get(i), left, zero + 5 + 9 * i, Style.TINY);
    }
    if (result.accepted() == 0 || result.average().uv().isEmpty()) {
      sheet.text(Text.of("waves.noSweeps"), x(20), zero + 2, Style.NOTE);
      return;
    }
    sheet.line(x(scale.startMs()), zero, x(scale.endMs()), zero, Style.RULE, 0.4);
    Color pale =
        new Color(
            (colour.getRed() + 255) / 2,
            (colour.getGreen() + 255) / 2,
            (colour.getBlue() + 255) / 2);
    sheet.stroke(curve(result.halfA(), zero), pale, 0.45);
    sheet.stroke(curve(result.halfB(), zero), pale, 0.45, 1.5f, 1f);
    sheet.stroke(curve(result.average(), zero), colour, 1.1);
    for (Peak peak : result.peaks()) {
      drawPeak(peak, zero);
    }
  }

  private void drawPeak(Peak peak, double zero) throws IOException {
    if (!onScale(peak.amplitudeUv())) {
      return;
    }
    boolean trough = peak.name().startsWith("N");
    double x = x(peak.latencyMs());
    double y = zero - points(peak.amplitudeUv());
    sheet.line(x, y + (trough ? 1 : -1), x, y + (trough ? 4 : -4), Style.INK, 0.5);
    sheet.text(peak.name(), x, trough ? y + 10 : y - 5, Style.TINY.in(Style.INK), Align.CENTRE);
  }

  /** Broken where it leaves the scale: a flattened top would pass for a clipped amplifier. */
  private Path2D curve(Waveform wave, double zero) {
    Path2D path = new Path2D.Double();
    path.moveTo(left, zero);
    boolean drawing = false;
    for (int i = 0; i < wave.uv().size(); i++) {
      double uv = wave.uv().get(i);
      if (onScale(uv) && drawing) {
        path.lineTo(x(wave.startMs() + i), zero - points(uv));
      } else if (onScale(uv)) {
        path.moveTo(x(wave.startMs() + i), zero - points(uv));
      }
      drawing = onScale(uv);
    }
    return path;
  }

  private void drawAxes(double y) throws IOException {
    sheet.line(x(scale.startMs()), y, x(scale.endMs()), y, Style.GREY, 0.5);
    for (int ms = scale.startMs(); ms <= scale.endMs(); ms += 100) {
      sheet.line(x(ms), y, x(ms), y + 2.5, Style.GREY, 0.5);
      sheet.text(Integer.toString(ms).replace('-', '−'), x(ms), y + 10, Style.TINY, Align.CENTRE);
    }
    sheet.text(
        Text.of("waves.ms"),
        x((scale.startMs() + scale.endMs()) / 2.0),
        y + 19,
        Style.TINY,
        Align.CENTRE);
    double bar = points(scale.barUv());
    double foot = y + 16;
    sheet.line(left + 2, foot, left + 2, foot - bar, Style.INK, 1);
    sheet.text(
        Text.of("waves.uv", scale.barUv()),
        left + 6,
        foot - bar / 2 + 2.5,
        Style.TINY.in(Style.INK));
  }

  private boolean onScale(double uv) {
    return Math.abs(points(uv)) <= ROW_HEIGHT / 2;
  }

  private double points(double uv) {
    return uv / scale.rangeUv() * SWING;
  }

  private double x(double ms) {
    return left
        + LABEL_WIDTH
        + (ms - scale.startMs()) / (scale.endMs() - scale.startMs()) * (width - LABEL_WIDTH);
  }
}

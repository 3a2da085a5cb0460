package org.hearken.app.report;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.app.report.PdfPage.Align;
import org.hearken.stimulus.text.Messages;

/** One average with its halves and peaks, on the report's scale. */
record WaveformCurves(PdfPage sheet, PlotScale scale, Color colour, double left, double width) {
  /** Points for the whole range on one side of zero. The rest of a row is for the peaks' names. */
  private static final double SWING = 28;

  void draw(RunResult result, List<Peak> peaks, double zero) throws IOException {
    if (result.accepted() == 0 || result.average().uv().isEmpty()) {
      sheet.text(Messages.of("waves.noSweeps"), x(20), zero + 2, Style.NOTE);
      return;
    }
    sheet.line(left, zero, left + width, zero, Style.RULE, 0.4);
    sheet.stroke(curve(result.halfA(), zero), Style.pale(colour), 0.45);
    sheet.stroke(curve(result.halfB(), zero), Style.pale(colour), 0.45, 1.5f, 1f);
    sheet.stroke(curve(result.average(), zero), colour, 1.1);
    for (Peak peak : peaks) {
      drawPeak(peak, zero);
    }
  }

  boolean onScale(Waveform wave) {
    return wave.uv().stream().allMatch(uv -> onScale(uv));
  }

  private boolean onScale(double uv) {
    return Math.abs(points(uv)) <= WaveformPlot.ROW_HEIGHT / 2;
  }

  double points(double uv) {
    return uv / scale.rangeUv() * SWING;
  }

  double x(double ms) {
    return left + (ms - scale.startMs()) / (scale.endMs() - scale.startMs()) * width;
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
}

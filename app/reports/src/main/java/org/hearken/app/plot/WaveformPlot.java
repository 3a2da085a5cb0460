package org.hearken.app.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.app.plot.Pen.Align;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** One row of waveforms, from its top left corner. Vertex-positive is up. */
@ApiStatus.Internal
public record WaveformPlot(WaveformRange range, double width, double height) {
  private static final double PEAK_NAME_ROOM = 10;
  private static final double TALLEST_BAR = 28;
  private static final double TICK_ROOM = 28;

  /** A row in which the range's amplitude is this long. */
  public static WaveformPlot reaching(WaveformRange range, double width, double length) {
    return new WaveformPlot(range, width, 2 * (length + PEAK_NAME_ROOM));
  }

  public double x(double ms) {
    return (ms - range.startMs()) / (range.endMs() - range.startMs()) * width;
  }

  public double ms(double x) {
    return range.startMs() + x / width * (range.endMs() - range.startMs());
  }

  public double y(double uv) {
    return height / 2 - length(uv);
  }

  public boolean holds(double uv) {
    return Math.abs(length(uv)) <= height / 2;
  }

  private double length(double uv) {
    return uv / range.uv() * (height / 2 - PEAK_NAME_ROOM);
  }

  /** A line at each tick, which may run on below the row. */
  public void drawGrid(Pen pen, double bottom) {
    for (double ms : range.ticksMs()) {
      pen.line(ms == 0 ? Ink.RULE : Ink.GRID, x(ms), 0, x(ms), bottom);
    }
  }

  public void drawNoise(Pen pen, double noiseUv) {
    double half = Math.min(height / 2, length(noiseUv));
    pen.box(Ink.NOISE_BAND, 0, y(0) - half, width, 2 * half);
  }

  /** Four lines in one row cannot be told apart, so an earlier average replaces the halves. */
  public void drawCurves(Pen pen, RunResult result, @Nullable Waveform earlier) {
    pen.line(Ink.RULE, 0, y(0), width, y(0));
    if (earlier == null) {
      curve(pen, Ink.HALF, result.halfA());
      curve(pen, Ink.OTHER_HALF, result.halfB());
    } else {
      curve(pen, Ink.EARLIER, earlier);
    }
    curve(pen, Ink.AVERAGE, result.average());
  }

  /** A dot at the pen's origin, with its name above it, or below if it is a trough. */
  public static void drawPeak(Pen pen, String name) {
    pen.circle(Ink.PEAK_DOT, 0, 0, 2);
    pen.text(Ink.PEAK, name, 0, name.startsWith("N") ? 12 : -4, Align.CENTRE);
  }

  /** Milliseconds from the onset, hanging from the pen's origin. */
  public void drawAxis(Pen pen) {
    pen.line(Ink.AXIS, 0, 0, width, 0);
    List<Double> ticks = range.ticksMs();
    boolean crowded = x(ticks.get(1)) - x(ticks.get(0)) < TICK_ROOM;
    for (int i = 0; i < ticks.size(); i++) {
      double x = x(ticks.get(i));
      pen.line(Ink.AXIS, x, 0, x, 4);
      if (!crowded || (i - ticks.indexOf(0.0)) % 2 == 0) {
        pen.text(Ink.TICK, Messages.of("number", ticks.get(i)), x, 16, Align.CENTRE);
      }
    }
  }

  /** The axis's unit, and at {@code barX} a bar of a round amplitude. */
  public void drawUnits(Pen pen, double barX) {
    pen.text(
        Ink.TICK, Messages.of("ms"), Math.min(6, x(range.ticksMs().get(0)) - 16), 16, Align.RIGHT);
    drawScaleBar(pen, barX);
  }

  /** A bar of a round amplitude, which hangs from the pen's origin. */
  public void drawScaleBar(Pen pen, double barX) {
    double uv =
        DoubleStream.of(200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1)
            .filter(one -> length(one) <= TALLEST_BAR)
            .findFirst()
            .orElse(0.05);
    pen.line(Ink.SCALE_BAR, barX, 0, barX, length(uv));
    pen.text(Ink.TICK, Messages.of("uv", uv), barX + 5, length(uv) / 2 + 4, Align.LEFT);
  }

  /** Broken where it leaves the row: a flattened top would pass for a clipped amplifier. */
  private void curve(Pen pen, Ink ink, Waveform wave) {
    double[] xy = new double[2 * wave.uv().size()];
    int filled = 0;
    for (int i = 0; i <= wave.uv().size(); i++) {
      double x = x(wave.msAt(i));
      if (i < wave.uv().size() && x >= 0 && x <= width && holds(wave.uv().get(i))) {
        xy[filled++] = x;
        xy[filled++] = y(wave.uv().get(i));
      } else if (filled > 0) {
        pen.line(ink, Arrays.copyOf(xy, filled));
        filled = 0;
      }
    }
  }
}

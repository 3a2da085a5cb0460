package org.hearken.app.ui.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.scene.text.TextAlignment;
import org.hearken.analysis.monitor.MinMax;
import org.hearken.analysis.spectrum.Spectrum;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.stimulus.text.Messages;

/** One pair of axes, with whatever was last asked for on them. */
final class ChartView extends Sketch {
  private static final double LEFT = 40;
  private static final double TOP = 20;
  private static final double BOTTOM = 30;

  private Runnable drawing = () -> {};
  private GraphAxis across = GraphAxis.linear("", DoubleStream.of(0, 1));
  private GraphAxis up = across;

  @Override
  void paint() {
    drawing.run();
  }

  void clear() {
    show(() -> {});
  }

  /** Curves that share their times. The last is drawn strongest. */
  void curves(List<double[]> curves, double fromMs, double stepMs, String unit) {
    show(
        () -> {
          if (curves.isEmpty() || curves.get(0).length == 0) {
            return;
          }
          axes(
              GraphAxis.linear(
                  Messages.of("axis.ms"),
                  DoubleStream.of(fromMs, fromMs + stepMs * (curves.get(0).length - 1))),
              GraphAxis.linear(unit, curves.stream().flatMapToDouble(Arrays::stream)));
          for (int c = 0; c < curves.size(); c++) {
            double[] curve = curves.get(c);
            use(c == curves.size() - 1 ? Ink.TRACE : Ink.FAINT);
            line(curve.length, i -> fromMs + i * stepMs, i -> curve[i]);
          }
        });
  }

  void spectrum(Spectrum spectrum, double toHz, String unit) {
    show(
        () -> {
          int bins = spectrum.bin(toHz);
          if (spectrum.segments() == 0) {
            return;
          }
          double[] db = new double[bins];
          Arrays.setAll(db, i -> 10 * Math.log10(Math.max(1e-12, spectrum.density(i + 1))));
          axes(
              GraphAxis.logarithmic(Messages.of("axis.hz"), spectrum.hz(1), spectrum.hz(bins)),
              GraphAxis.linear(Messages.of("axis.density", unit), Arrays.stream(db)));
          use(Ink.TRACE);
          line(bins, i -> spectrum.hz(i + 1), i -> db[i]);
        });
  }

  void trace(MinMax.Columns trace, double seconds, String unit) {
    show(
        () -> {
          if (extremes(trace).findAny().isEmpty()) {
            return;
          }
          axes(
              GraphAxis.linear(Messages.of("axis.seconds"), DoubleStream.of(-seconds, 0)),
              GraphAxis.linear(unit, extremes(trace)));
          columns(trace, x(-seconds), x(0), TOP, y(up.from()), this::y);
        });
  }

  /** The first and last bars are open at their outer ends. */
  void histogram(List<Double> edges, List<Long> counts) {
    show(
        () -> {
          double total = Math.max(1, counts.stream().mapToLong(n -> n).sum());
          axes(
              new GraphAxis(
                  Messages.of("axis.interval"),
                  edges.get(0) / 2,
                  edges.get(edges.size() - 1) * 2,
                  true,
                  edges),
              GraphAxis.linear(
                  Messages.of("axis.share"),
                  DoubleStream.concat(
                      DoubleStream.of(0, 1), counts.stream().mapToDouble(n -> 100 * n / total))));
          use(Ink.TRACE);
          for (int i = 0; i < counts.size(); i++) {
            if (counts.get(i) > 0) {
              box(
                  x(i == 0 ? across.from() : edges.get(i - 1)) + 2,
                  y(100 * counts.get(i) / total),
                  x(i == edges.size() ? across.to() : edges.get(i)) - 1,
                  y(0));
            }
          }
        });
  }

  private void show(Runnable next) {
    drawing = next;
    repaint();
  }

  private void axes(GraphAxis newAcross, GraphAxis newUp) {
    across = newAcross;
    up = newUp;
    for (double tick : across.ticks()) {
      use(Ink.GRID);
      box(x(tick), TOP, x(tick), y(up.from()));
      words(GraphAxis.label(tick), x(tick), y(up.from()) + 14, TextAlignment.CENTER);
    }
    double lastLabel = Double.POSITIVE_INFINITY;
    for (double tick : up.ticks()) {
      use(Ink.GRID);
      box(LEFT, y(tick), x(across.to()), y(tick));
      if (lastLabel - y(tick) > 12) {
        words(GraphAxis.label(tick), LEFT - 5, y(tick) + 4, TextAlignment.RIGHT);
        lastLabel = y(tick);
      }
    }
    words(up.title(), 0, 11, TextAlignment.LEFT);
    words(across.title(), (LEFT + getWidth()) / 2, getHeight() - 3, TextAlignment.CENTER);
  }

  /** Where points outnumber pixels, each pixel spans the extremes of its own. */
  private void line(int points, IntToDoubleFunction xs, IntToDoubleFunction ys) {
    double lastX = x(xs.applyAsDouble(0));
    double last = ys.applyAsDouble(0);
    double low = last;
    double high = last;
    for (int i = 1; i < points; i++) {
      double x = x(xs.applyAsDouble(i));
      double value = ys.applyAsDouble(i);
      low = Math.min(low, value);
      high = Math.max(high, value);
      if (x - lastX >= 1) {
        if (x - lastX > 2) {
          pen.strokeLine(lastX, y(last), x, y(value));
        } else {
          box(lastX, y(high), x, y(low));
        }
        lastX = x;
        last = value;
        low = value;
        high = value;
      }
    }
  }

  private double x(double value) {
    return LEFT + (getWidth() - LEFT - 16) * across.share(value);
  }

  private double y(double value) {
    return TOP + (getHeight() - TOP - BOTTOM) * (1 - up.share(value));
  }
}

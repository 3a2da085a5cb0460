package org.hearken.app.plot;

import java.util.stream.DoubleStream;
import org.hearken.app.plot.Pen.Align;
import org.hearken.app.selftest.Graph;
import org.hearken.app.selftest.GraphAxis;
import org.jetbrains.annotations.ApiStatus;

/** A graph that fills this room, with its titles and key. */
@ApiStatus.Internal
public record GraphPlot(Graph graph, double width, double height) {
  private static final double LEFT = 40;
  private static final double RIGHT = 14;
  private static final double TOP = 24;
  private static final double FOOT = 32;

  public double x(double value) {
    return LEFT + (width - LEFT - RIGHT) * graph.x().share(value);
  }

  public double y(double value) {
    return TOP + (height - TOP - FOOT) * (1 - graph.y().share(value));
  }

  public void draw(Pen pen) {
    drawAxes(pen);
    graph.curves().forEach(curve -> drawCurve(pen, curve));
    drawKey(pen);
  }

  private void drawAxes(Pen pen) {
    for (double tick : graph.x().ticks()) {
      pen.line(Ink.GRID, x(tick), TOP, x(tick), height - FOOT);
      pen.text(Ink.TICK, GraphAxis.label(tick), x(tick), height - FOOT + 14, Align.CENTRE);
    }
    for (double tick : graph.y().ticks()) {
      pen.line(Ink.GRID, LEFT, y(tick), width - RIGHT, y(tick));
      pen.text(Ink.TICK, GraphAxis.label(tick), LEFT - 5, y(tick) + 3, Align.RIGHT);
    }
    pen.text(Ink.TICK, graph.y().title(), 0, 11, Align.LEFT);
    pen.text(Ink.TICK, graph.x().title(), (LEFT + width) / 2, height - 3, Align.CENTRE);
  }

  private void drawCurve(Pen pen, Graph.Curve curve) {
    pen.line(
        ink(curve),
        curve.points().stream()
            .flatMapToDouble(point -> DoubleStream.of(x(point.x()), y(point.y())))
            .toArray());
    if (curve.dotted()) {
      curve.points().forEach(point -> pen.circle(Ink.PEAK_DOT, x(point.x()), y(point.y()), 3));
    }
  }

  private void drawKey(Pen pen) {
    double right = width - RIGHT;
    for (int i = graph.curves().size() - 1; i >= 0; i--) {
      Graph.Curve curve = graph.curves().get(i);
      if (!curve.name().isEmpty()) {
        pen.text(Ink.TICK, curve.name(), right, 11, Align.RIGHT);
        right -= pen.width(Ink.TICK, curve.name()) + 6;
        pen.line(ink(curve), right - 20, 8, right, 8);
        right -= 34;
      }
    }
  }

  private static Ink ink(Graph.Curve curve) {
    return Ink.valueOf(curve.kind().name());
  }
}

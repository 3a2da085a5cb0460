package org.hearken.app.ui.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import org.hearken.app.plot.AudiogramSymbol;
import org.hearken.app.plot.GraphPlot;
import org.hearken.app.plot.Ink;
import org.hearken.app.selftest.Graph;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** P1 latency against corrected age. Points only: there are no published limits to draw. */
public final class LatencyChart extends Pane {
  /** One marked P1. */
  public record Point(double ageMonths, double latencyMs, Ear ear) {}

  private static final double YEARS_FROM_MONTHS = 36;

  private List<Point> points = List.of();
  private @Nullable Point chosen;

  public LatencyChart() {
    setId("latency-chart");
    getStyleClass().add("plot");
    setMinSize(240, 160);
    setPrefSize(360, 160);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Messages.of("latencyChart"));
    Marks.redrawOnResize(this, this::draw);
  }

  public void show(List<Point> all, @Nullable Point ringed) {
    points = all;
    chosen = ringed;
    draw();
  }

  private void draw() {
    getChildren().clear();
    if (points.isEmpty()) {
      return;
    }
    boolean years = points.stream().anyMatch(point -> point.ageMonths() >= YEARS_FROM_MONTHS);
    double unitMonths = years ? 12 : 1;
    // The axes reach past the points, and far enough for whole numbers at their ticks.
    GraphAxis age =
        GraphAxis.linear(
            Messages.of(years ? "ageYears" : "ageMonths"),
            points.stream()
                .mapToDouble(point -> point.ageMonths() / unitMonths)
                .flatMap(one -> DoubleStream.of(Math.max(0, one - 2), Math.max(4, one + 2))));
    GraphAxis ms =
        GraphAxis.linear(
            Messages.of("latencyAxis"),
            points.stream()
                .mapToDouble(Point::latencyMs)
                .flatMap(one -> DoubleStream.of(Math.max(0, one - 20), one + 20)));
    GraphPlot plot = new GraphPlot(new Graph(age, ms, List.of()), getWidth(), getHeight());
    NodePen pen = new NodePen(0, 0);
    plot.draw(pen);
    for (Point point : points) {
      NodePen mark =
          pen.at(plot.x(point.ageMonths() / unitMonths), plot.y(point.latencyMs()), point.ear());
      mark.getStyleClass().add("p1-point");
      if (point.equals(chosen)) {
        mark.circle(Ink.NOISE_BAND, 0, 0, 12);
      }
      if (point.ear() == Ear.BOTH) {
        mark.circle(Ink.PEAK_DOT, 0, 0, 3.5);
      } else {
        AudiogramSymbol.AIR.draw(mark, point.ear());
      }
    }
    getChildren().add(pen);
  }
}

package org.hearken.app.ui.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** P1 latency against corrected age. Points only: there are no published limits to draw. */
public final class LatencyChart extends Pane {
  /** One marked P1. */
  public record Point(double ageMonths, double latencyMs, Ear ear) {}

  private static final double LEFT = 38;
  private static final double TOP = 26;
  private static final double FOOT = 38;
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
    layoutBoundsProperty().addListener((unused, old, now) -> draw());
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
    Axis age = Axis.over(points.stream().mapToDouble(point -> point.ageMonths() / unitMonths), 1);
    Axis ms = Axis.over(points.stream().mapToDouble(Point::latencyMs), 20);
    double right = getWidth() - 14;
    double bottom = getHeight() - FOOT;
    Group plot = new Group(Marks.text(0, 12, Messages.of("latencyAxis"), "tick"));
    for (int tick = ms.low(); tick <= ms.high(); tick += ms.step()) {
      double y = ms.place(tick, bottom, TOP);
      plot.getChildren().add(Marks.line(LEFT, y, right, y, "rule"));
      plot.getChildren()
          .add(Marks.rightAligned(LEFT - 6, y + 4, Messages.of("number", tick), "tick"));
    }
    for (int tick = age.low(); tick <= age.high(); tick += age.step()) {
      double x = age.place(tick, LEFT, right);
      plot.getChildren().add(Marks.line(x, TOP, x, bottom, "grid"));
      plot.getChildren().add(Marks.centred(x, bottom + 15, Messages.of("number", tick), "tick"));
    }
    plot.getChildren()
        .add(
            Marks.rightAligned(
                right, bottom + 31, Messages.of(years ? "ageYears" : "ageMonths"), "tick"));
    for (Point point : points) {
      Group mark = Marks.styled(new Group(), "p1-point", Marks.earStyle(point.ear()));
      if (point.equals(chosen)) {
        mark.getChildren().add(Marks.styled(new Circle(12), "noise-band"));
      }
      mark.getChildren().add(symbol(point.ear()));
      double x = age.place(point.ageMonths() / unitMonths, LEFT, right);
      plot.getChildren().add(Marks.at(x, ms.place(point.latencyMs(), bottom, TOP), mark));
    }
    getChildren().add(Marks.at(0, 0, plot));
  }

  private static Node symbol(Ear ear) {
    return switch (ear) {
      case RIGHT -> AudiogramSymbol.CIRCLE.draw();
      case LEFT -> AudiogramSymbol.CROSS.draw();
      case BOTH -> Marks.styled(new Circle(3.5), "peak-dot");
    };
  }

  /** Round numbers around some values, in a handful of steps. */
  private record Axis(int low, int high, int step) {
    static Axis over(DoubleStream values, int finestStep) {
      DoubleSummaryStatistics range = values.summaryStatistics();
      int step =
          IntStream.of(1, 2, 5, 10, 20, 50)
              .filter(one -> one >= finestStep && (range.getMax() - range.getMin()) / one <= 7)
              .findFirst()
              .orElse(100);
      return new Axis(
          Math.max(0, step * (int) Math.floor(range.getMin() / step - 0.5)),
          step * (int) Math.ceil(range.getMax() / step + 0.5),
          step);
    }

    double place(double value, double from, double to) {
      return from + (value - low) / (high - low) * (to - from);
    }
  }
}

package org.hearken.app.selftest;

import java.util.List;
import java.util.stream.DoubleStream;

/** A step's plot, for the screen and the report to draw alike. */
public record Graph(GraphAxis x, GraphAxis y, List<Curve> curves) {
  /** What a curve stands for. */
  public enum Kind {
    MEASURED,
    EXPECTED,
    LIMIT
  }

  /** In the axes' units. */
  public record Point(double x, double y) {}

  /** A curve with no name is left out of the key. */
  public record Curve(Kind kind, String name, List<Point> points) {
    /** Few enough points for each to be marked. */
    public boolean dotted() {
      return kind == Kind.MEASURED && points.size() < 20;
    }
  }

  static DoubleStream heights(List<Curve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Point::y);
  }
}

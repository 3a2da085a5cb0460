package org.hearken.app.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import org.hearken.app.report.PdfPage.Align;
import org.hearken.app.selftest.Graph;
import org.hearken.app.selftest.GraphAxis;

/** A self-test's graph, across the page. */
final class GraphPlot {
  static final double HEIGHT = 168;

  private static final double LEFT = Pages.LEFT + 30;
  private static final double WIDTH = Pages.RIGHT - 8 - LEFT;
  private static final double PLOT_HEIGHT = HEIGHT - 46;

  private final Graph graph;
  private final PdfPage sheet;
  private final double top;

  private GraphPlot(Graph graph, PdfPage sheet, double top) {
    this.graph = graph;
    this.sheet = sheet;
    this.top = top;
  }

  static void print(Pages pages, Graph graph) throws IOException {
    pages.need(HEIGHT);
    GraphPlot plot = new GraphPlot(graph, pages.sheet(), pages.y() + 18);
    plot.axes();
    for (Graph.Curve curve : graph.curves()) {
      plot.curve(curve);
    }
    plot.key(pages.flow());
    pages.down(HEIGHT);
  }

  private void axes() throws IOException {
    double bottom = top + PLOT_HEIGHT;
    for (double tick : graph.x().ticks()) {
      sheet.line(x(tick), top, x(tick), bottom, Style.RULE, 0.4);
      sheet.text(GraphAxis.label(tick), x(tick), bottom + 10, Style.TINY, Align.CENTRE);
    }
    for (double tick : graph.y().ticks()) {
      sheet.line(LEFT, y(tick), LEFT + WIDTH, y(tick), Style.RULE, 0.4);
      sheet.text(GraphAxis.label(tick), LEFT - 4, y(tick) + 2.5, Style.TINY, Align.RIGHT);
    }
    sheet.text(graph.y().title(), Pages.LEFT, top - 8, Style.NOTE);
    sheet.text(graph.x().title(), LEFT + WIDTH / 2, bottom + 21, Style.NOTE, Align.CENTRE);
  }

  private void curve(Graph.Curve curve) throws IOException {
    Path2D path = new Path2D.Double();
    for (Graph.Point point : curve.points()) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(x(point.x()), y(point.y()));
      }
      path.lineTo(x(point.x()), y(point.y()));
      if (curve.dotted()) {
        sheet.fill(new Ellipse2D.Double(x(point.x()) - 2, y(point.y()) - 2, 4, 4), Style.INK);
      }
    }
    stroke(path, curve.kind());
  }

  private void key(TextFlow flow) throws IOException {
    double right = LEFT + WIDTH;
    for (int i = graph.curves().size() - 1; i >= 0; i--) {
      Graph.Curve curve = graph.curves().get(i);
      if (!curve.name().isEmpty()) {
        sheet.text(curve.name(), right, top - 8, Style.NOTE, Align.RIGHT);
        right -= flow.width(curve.name(), Style.NOTE) + 4;
        stroke(new Line2D.Double(right - 18, top - 11, right, top - 11), curve.kind());
        right -= 30;
      }
    }
  }

  /** The dashes tell the kinds apart in a copy without colour. */
  private void stroke(Shape shape, Graph.Kind kind) throws IOException {
    switch (kind) {
      case MEASURED -> sheet.stroke(shape, Style.INK, 0.9);
      case EXPECTED -> sheet.stroke(shape, new Color(0x2f81f7), 1.2, 4, 3);
      case LIMIT -> sheet.stroke(shape, SelfTestReport.FAILED, 1, 1.5f, 2);
    }
  }

  private double x(double value) {
    return LEFT + WIDTH * graph.x().share(value);
  }

  private double y(double value) {
    return top + PLOT_HEIGHT * (1 - graph.y().share(value));
  }
}

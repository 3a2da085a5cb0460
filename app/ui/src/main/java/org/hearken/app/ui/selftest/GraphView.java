package org.hearken.app.ui.selftest;

import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.hearken.app.selftest.Graph;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.stimulus.text.Messages;

/** A step's graph, which fills whatever room it is given. */
final class GraphView extends Pane {
  private static final double LEFT = 40;
  private static final double TOP = 24;

  private final Graph graph;

  GraphView(Graph graph) {
    this.graph = graph;
    setId("self-test-graph");
    getStyleClass().addAll("plot", "graph");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Messages.of("graph", graph.y().title(), graph.x().title()));
    setMinSize(200, 110);
    setPrefSize(200, 110);
    layoutBoundsProperty().addListener((unused, old, now) -> draw());
  }

  private void draw() {
    getChildren().clear();
    GraphAxis across = graph.x();
    GraphAxis up = graph.y();
    for (double tick : across.ticks()) {
      add(new Line(x(tick), TOP, x(tick), y(up.from())), "grid");
      text(GraphAxis.label(tick), x(tick), y(up.from()) + 13, 0.5);
    }
    for (double tick : up.ticks()) {
      add(new Line(LEFT, y(tick), x(across.to()), y(tick)), "grid");
      text(GraphAxis.label(tick), LEFT - 5, y(tick) + 3, 1);
    }
    text(up.title(), 0, 11, 0);
    text(across.title(), (LEFT + getWidth()) / 2, getHeight() - 3, 0.5);
    graph.curves().forEach(this::curve);
    key();
  }

  private void curve(Graph.Curve curve) {
    Polyline line = new Polyline();
    for (Graph.Point point : curve.points()) {
      line.getPoints().addAll(x(point.x()), y(point.y()));
      if (curve.dotted()) {
        add(new Circle(x(point.x()), y(point.y()), 3), "peak-dot");
      }
    }
    add(line, styleOf(curve));
  }

  private void key() {
    double right = x(graph.x().to());
    for (int i = graph.curves().size() - 1; i >= 0; i--) {
      Graph.Curve curve = graph.curves().get(i);
      if (!curve.name().isEmpty()) {
        right = text(curve.name(), right, 11, 1) - 6;
        add(new Line(right - 20, 8, right, 8), styleOf(curve));
        right -= 34;
      }
    }
  }

  /** Puts this share of the text to the left of x, and returns where it begins. */
  private double text(String words, double x, double baseline, double share) {
    Text text = new Text(x, baseline, words);
    add(text, "tick");
    text.applyCss();
    text.setX(x - share * text.getLayoutBounds().getWidth());
    return text.getX();
  }

  private void add(Shape shape, String styleClass) {
    shape.getStyleClass().add(styleClass);
    shape.setManaged(false);
    getChildren().add(shape);
  }

  private static String styleOf(Graph.Curve curve) {
    return curve.kind().name().toLowerCase(Locale.ROOT);
  }

  private double x(double value) {
    return LEFT + (getWidth() - LEFT - 14) * graph.x().share(value);
  }

  private double y(double value) {
    return TOP + (getHeight() - TOP - 30) * (1 - graph.y().share(value));
  }
}

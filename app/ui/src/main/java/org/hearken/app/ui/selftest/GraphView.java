package org.hearken.app.ui.selftest;

import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import org.hearken.app.plot.GraphPlot;
import org.hearken.app.selftest.Graph;
import org.hearken.app.ui.plot.NodePen;
import org.hearken.stimulus.text.Messages;

/** A step's graph, which fills whatever room it is given. */
final class GraphView extends Pane {

  GraphView(Graph graph) {

    setId("self-test-graph");
    getStyleClass().addAll("plot", "graph");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Messages.of("graph", graph.y().title(), graph.x().title()));
    setMinSize(200, 110);
    setPrefSize(200, 110);
    layoutBoundsProperty().addListener((unused, old, now) -> draw(graph));
  }

  private void draw(Graph graph) {
    NodePen pen = new NodePen();
    pen.setManaged(false);
    getChildren().setAll(pen);
    new GraphPlot(graph, getWidth(), getHeight()).draw(pen);
  }
}

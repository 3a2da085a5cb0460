package org.hearken.app.ui.plot;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import org.hearken.app.plot.LevelGraphs;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** One ear's side of the large view: its waveforms, or its latencies and sizes against level. */
final class EarPane extends BorderPane {
  private final LargeViewModel model;
  private final Ear ear;
  private final EarChart chart;
  private final Pane graphs = new Pane();
  private final Label nothing = Controls.wrapped("", "caption");

  EarPane(LargeViewModel model, Ear ear) {
    this.model = model;
    this.ear = ear;
    setId("large-" + Marks.earStyle(ear));
    getStyleClass().add(Marks.earStyle(ear));
    setMinSize(0, 0);
    setPrefSize(0, 0);
    HBox.setHgrow(this, Priority.ALWAYS);
    chart = new EarChart(model, ear);
    graphs.layoutBoundsProperty().subscribe(now -> drawGraphs());
    graphs.setPrefSize(0, 0);
    setTop(Controls.label(Messages.of("large.ear." + ear), "ear-name"));
  }

  void draw() {
    if (model.shown.get().stream().noneMatch(one -> one.ear() == ear)) {
      say("large.noRuns");
    } else if (model.showing.get() != LargeViewModel.Showing.AGAINST_LEVEL) {
      setCenter(chart);
      chart.draw();
    } else if (series(List.of(ear)).isEmpty()) {
      say("large.noResponses");
    } else {
      setCenter(graphs);
      drawGraphs();
    }
  }

  void drawCursor() {
    chart.drawCursor();
  }

  private void say(String key) {
    nothing.setText(Messages.of(key));
    setCenter(nothing);
  }

  private void drawGraphs() {
    NodePen pen = new NodePen(0, 0);
    graphs.getChildren().setAll(pen);
    LevelGraphs own = series(List.of(ear));
    if (!own.isEmpty()) {
      own.draw(pen, ear, series(model.ears()), graphs.getWidth(), graphs.getHeight());
      pen.applyCss();
    }
  }

  private LevelGraphs series(List<Ear> ears) {
    return new LevelGraphs(
        model.shown.get().stream()
            .filter(one -> ears.contains(one.ear()))
            .flatMap(one -> Stream.ofNullable(one.trace().run()))
            .toList());
  }
}

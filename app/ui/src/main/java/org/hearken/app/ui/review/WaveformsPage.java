package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.plot.LargeView;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The stack, with the chosen run's peaks under it. */
final class WaveformsPage extends ResultPage implements WaveformStack.Editor {
  /** Whether the large view has taken the stack's place, and wants the table's room as well. */
  final BooleanProperty enlarged = new SimpleBooleanProperty();

  private final Results results;
  private final RunsViewModel runs;
  private final WaveformStack stack = new WaveformStack(this);

  WaveformsPage(Results results, RunsViewModel runs) {
    this.results = results;
    this.runs = runs;
    Button enlarge =
        Controls.button(
            "review-enlarge", Messages.of("largeView"), Feather.MAXIMIZE_2, this::enlarge);
    enlarge.getStyleClass().add(Styles.SMALL);
    enlarge.disableProperty().bind(runs.chosen.map(Run::excluded).orElse(true));
    StackPane.setAlignment(enlarge, Pos.TOP_RIGHT);
    StackPane.setMargin(enlarge, new Insets(0, 12, 0, 0));
    StackPane stacked = new StackPane(stack, enlarge);
    VBox.setVgrow(stacked, Priority.ALWAYS);
    picture.getChildren().add(stacked);
    if (!results.record.get().session().setup().softwareTimed()) {
      picture.getChildren().add(new PeakFields(results, runs.chosen));
    }
    List<Node> usual = List.copyOf(picture.getChildren());
    enlarged.addListener(
        (unused, was, now) -> {
          if (!now) {
            picture.getChildren().setAll(usual);
            enlarge.requestFocus();
          }
        });
    RunsTable table = new RunsTable(results, runs);
    VBox.setVgrow(table, Priority.ALWAYS);
    figures.getChildren().add(table);
    runs.shown.addListener((Observable unused) -> draw());
    results.overlay.addListener((unused, old, now) -> draw());
    runs.chosen.addListener((unused, old, now) -> revealChosen());
    draw();
    revealChosen();
  }

  @Override
  public void choose(Run run) {
    runs.shown.stream()
        .filter(shown -> shown.id().equals(run.id()))
        .findFirst()
        .ifPresent(runs.chosen::set);
  }

  @Override
  public void movePeak(Run run, String name, int latencyMs) {
    choose(run);
    if (!results.editable() || !results.markPeak(run, name, latencyMs)) {
      // Puts the dragged mark back.
      stack.show(List.of(), null);
      draw();
    }
  }

  void revealChosen() {
    Run run = runs.chosen.get();
    if (run != null) {
      stack.reveal(run);
    }
  }

  private void enlarge() {
    Run run = Objects.requireNonNull(runs.chosen.get());
    LargeView large = new LargeView(run.settings().paradigm().band());
    large.show(MergedRuns.of(ContinuedRuns.counted(results.record.get().runs())), List.of());
    large.reveal(run.stimulus(), run);
    VBox.setVgrow(large, Priority.ALWAYS);
    Button back =
        Controls.button(
            "review-shrink",
            Messages.of("largeView.close"),
            Feather.MINIMIZE_2,
            () -> enlarged.set(false));
    back.getStyleClass().add(Styles.SMALL);
    large.addTool(back);
    picture.getChildren().setAll(large);
    enlarged.set(true);
    large.focusTraces();
  }

  private void draw() {
    stack.overlay(results.overlaidRuns());
    stack.show(runs.shown, null);
  }
}

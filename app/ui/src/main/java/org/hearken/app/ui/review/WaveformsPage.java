package org.hearken.app.ui.review;

import java.util.List;
import javafx.beans.Observable;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.Run;

/** The stack, with the chosen run's peaks under it. */
final class WaveformsPage extends ResultPage implements WaveformStack.Editor {
  private final Results results;
  private final RunsViewModel runs;
  private final WaveformStack stack = new WaveformStack(this);

  WaveformsPage(Results results, RunsViewModel runs) {
    this.results = results;
    this.runs = runs;
    VBox.setVgrow(stack, Priority.ALWAYS);
    picture.getChildren().add(stack);
    if (!results.record.get().session().setup().softwareTimed()) {
      picture.getChildren().add(new PeakFields(results, runs.chosen));
    }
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

  private void draw() {
    stack.overlay(results.overlaidRuns());
    stack.show(runs.shown, null);
  }
}

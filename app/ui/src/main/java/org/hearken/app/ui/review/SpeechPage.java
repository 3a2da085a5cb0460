package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.plot.AidedGridView;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** The grid of speech sounds by level, beside what it means for a parent. */
final class SpeechPage extends ResultPage {
  private record Condition(Ear ear, boolean aided) {
    static Condition of(AidedGrid grid) {
      return new Condition(grid.ear(), grid.aided());
    }

    String name() {
      return Messages.of("condition." + ear, Messages.of(aided ? "aided" : "unaided"));
    }
  }

  private final Results results;
  private final AidedGridView view = new AidedGridView();
  private final ObjectProperty<Condition> condition = new SimpleObjectProperty<>();
  private final ComboBox<Condition> conditions =
      Controls.choice("review-condition", List.of(), condition, Condition::name);
  private final Label summary = Controls.wrapped("");

  private List<AidedGrid> grids = List.of();

  SpeechPage(Results results, Consumer<Run> open) {
    this.results = results;
    view.onOpen(open);
    VBox.setVgrow(view, Priority.ALWAYS);
    conditions.setAccessibleText(Messages.of("condition"));
    conditions.getStyleClass().add(Styles.SMALL);
    summary.setId("parent-summary");
    ScrollPane scroll = new ScrollPane(summary);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.setPrefHeight(90);
    scroll.accessibleTextProperty().bind(summary.textProperty());
    VBox.setVgrow(scroll, Priority.ALWAYS);
    picture.getChildren().addAll(view, Controls.label(Messages.of("gridAdvice"), "caption"));
    figures
        .getChildren()
        .addAll(conditions, Controls.label(Messages.of("forParent"), Styles.TEXT_BOLD), scroll);
    condition.addListener((unused, old, now) -> draw());
    results.record.addListener((unused, old, now) -> load());
    results.overlay.addListener((unused, old, now) -> view.overlay(results.overlaidRuns()));
    load();
  }

  private void load() {
    grids = AidedGrid.of(results.record.get().runs());
    List<Condition> tested =
        grids.stream()
            .map(Condition::of)
            .sorted(
                Comparator.comparing((Condition one) -> !one.aided()).thenComparing(Condition::ear))
            .toList();
    if (!tested.equals(conditions.getItems())) {
      conditions.getItems().setAll(tested);
      tested.stream().findFirst().ifPresent(condition::set);
    }
    draw();
  }

  private void draw() {
    for (AidedGrid grid : grids) {
      if (Condition.of(grid).equals(condition.get())) {
        view.show(grid, List.of(), grid.sounds(), grid.levels());
        summary.setText(String.join("\n\n", Wording.parentSummary(grid)));
      }
    }
  }
}

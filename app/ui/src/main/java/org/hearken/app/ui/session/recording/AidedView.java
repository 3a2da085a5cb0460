package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.plot.AidedGridView;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.app.ui.session.parts.Toggles;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** Aided speech: its order, the grid as it fills in, and what to tell the parent. */
final class AidedView {

  private AidedView() {}

  static ModeView of(AidedViewModel model, RunViewModel run) {
    OrderBar bar = new OrderBar("start-aided", run, model::start);
    bar.setDisable(model.offeredSounds.isEmpty());
    bar.add("sounds", Toggles.of("sound", model.offeredSounds, model.sounds, name -> name));
    bar.add(
        "levels",
        Toggles.of(
            "spl", model.offeredLevelsDbSpl, model.levelsDbSpl, db -> Messages.of("count", db)));
    bar.add(
        "ear",
        Segments.of("aided-ear", List.of(Ear.RIGHT, Ear.LEFT, Ear.BOTH), model.ear, Wording::of));
    bar.add(
        "aids",
        Segments.of("aided", List.of(true, false), model.aided, on -> Messages.of("aids." + on)));
    return new ModeView(bar, model.hint, results(model, run), bar.start);
  }

  private static Region results(AidedViewModel model, RunViewModel run) {
    AidedGridView grid = new AidedGridView();
    Runnable redraw =
        () -> {
          if (run.mode.get() == Mode.AIDED) {
            grid.show(model.grid.get(), model.open(), model.shownSounds(), model.shownLevels());
          }
        };
    Stream.of(run.mode, run.test, model.grid).forEach(each -> each.subscribe(now -> redraw.run()));
    Stream.of(model.sounds, model.levelsDbSpl).forEach(each -> each.subscribe(redraw));
    HBox.setHgrow(grid, Priority.ALWAYS);
    HBox card = new HBox(grid, summary(model));
    card.getStyleClass().addAll("panel", "aided-panel");
    return card;
  }

  private static Node summary(AidedViewModel model) {
    Label words = Controls.wrapped("");
    words.setId("parent-summary");
    words.textProperty().bind(model.summary);
    ScrollPane scroll = new ScrollPane(words);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.accessibleTextProperty().bind(model.summary);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    VBox summary =
        new VBox(6, Controls.label(Messages.of("aided.summary"), Styles.TEXT_BOLD), scroll);
    summary.getStyleClass().add("parent-summary");
    return summary;
  }
}

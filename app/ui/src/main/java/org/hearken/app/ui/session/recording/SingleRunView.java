package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.session.RunStatus;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One run at a time, chosen by hand, above the session's waveforms. */
final class SingleRunView {

  private SingleRunView() {}

  static ModeView of(RunControlsViewModel model, RunViewModel run) {
    OrderBar bar = new OrderBar("start-run", run, model::start);
    Node ear = Segments.of("ear", Ear.SIDES, model.ear, Wording::of);
    ear.disableProperty().bind(model.placement.loudspeaker);
    LevelBox level = new LevelBox("level", model.level);
    level.field.setOnAction(event -> bar.start.fire());
    bar.add("transducer", model.placement.choice("run-transducer"));
    bar.add("ear", ear);
    bar.add(
        "frequency",
        Segments.of("frequency", model.frequenciesHz, model.hz, PointRow::shortFrequency));
    bar.add("level", level);
    bar.add("masker", masking(model));
    // Not Start itself: a Space meant for Pause, pressed as the run ends, would play a new sound.
    return new ModeView(bar, model.hint, waveforms(model, run), level.field);
  }

  private static Node masking(RunControlsViewModel model) {
    CheckBox mask = Controls.tick("run-masking", Messages.of("mask"), model.masking);
    LevelBox masker = new LevelBox("masker", model.masker);
    masker.setAccessibleText(Messages.of("masker"));
    masker.disableProperty().bind(model.masking.not());
    HBox row = Controls.row(mask, masker);
    row.disableProperty().bind(model.placement.canMask.not());
    return row;
  }

  private static Region waveforms(RunControlsViewModel model, RunViewModel run) {
    WaveformStack stack = new WaveformStack();
    InvalidationListener redraw =
        unused -> {
          if (run.mode.get() == Mode.SINGLE) {
            stack.show(tones(run.record.get().runs(), model.hz.get()), live(run.status.get()));
          }
        };
    Stream.of(run.mode, run.record, run.status, model.hz)
        .forEach(source -> source.subscribe(now -> redraw.invalidated(source)));
    VBox card = Controls.card(stack);
    card.getStyleClass().add("stack-panel");
    VBox.setVgrow(stack, Priority.ALWAYS);
    return card;
  }

  /** An audiogram leaves dozens of runs; only those at the chosen frequency help here. */
  private static List<Run> tones(List<Run> runs, int hz) {
    return runs.stream()
        .filter(
            run ->
                run.stimulus() instanceof Stimulus.Tone tone
                    && (!run.automatic() || tone.hz() == hz))
        .toList();
  }

  private static WaveformStack.@Nullable Live live(@Nullable RunStatus status) {
    return status == null || !status.phase().active()
        ? null
        : new WaveformStack.Live(status.request().stimulus(), status.result());
  }
}

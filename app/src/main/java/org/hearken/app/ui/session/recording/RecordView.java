package org.hearken.app.ui.session.recording;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.session.RunRequest;
import org.hearken.app.session.RunStatus;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.plot.WaveformStack;
import org.jspecify.annotations.Nullable;

/** The Record step. Whatever chooses the sounds is handed in, and sits above the waveforms. */
public final class RecordView extends VBox {
  private static final Texts TEXT = Texts.of(RecordView.class);

  private final RunViewModel model;
  private final WaveformStack stack = new WaveformStack();

  /** {@code onward} leads to the next step. */
  public RecordView(RunViewModel model, Node controls, Node onward) {
    this.model = model;
    getStyleClass().add("step");
    Notice advice = Notice.following(model.advice);
    advice.setId("record-advice");
    HBox.setHgrow(advice, Priority.ALWAYS);
    getChildren().add(Controls.row(advice, onward));
    if (model.implant()) {
      Notice implant = Notice.of(Notice.Kind.WARNING, TEXT.get("implant"));
      implant.setId("implant-note");
      getChildren().add(implant);
    }
    getChildren().addAll(controls, results(), eeg());
    model.status.subscribe(status -> stack.show(model.saved.get(), live()));
  }

  private HBox results() {
    VBox waveforms = Controls.card(stack);
    waveforms.getStyleClass().add("stack-panel");
    waveforms.setPrefWidth(0);
    VBox.setVgrow(stack, Priority.ALWAYS);
    HBox.setHgrow(waveforms, Priority.ALWAYS);
    HBox results = new HBox(10, waveforms, new RunPanel(model));
    results.setPrefHeight(0);
    VBox.setVgrow(results, Priority.ALWAYS);
    return results;
  }

  private VBox eeg() {
    double limitUv = model.settings().rejectUv();
    LiveEeg eeg = new LiveEeg(limitUv);
    eeg.setAccessibleText(TEXT.get("eeg.accessible"));
    model.trace.subscribe(eeg::show);
    Label caption = Controls.label("", "caption");
    caption.textProperty().bind(model.eegCaption);
    VBox panel =
        Controls.card(
            Controls.row(
                caption,
                Controls.spacer(),
                key(TEXT.get("eeg.stimulus"), "key-stimulus"),
                key(TEXT.get("eeg.rejected"), "key-rejected"),
                key(TEXT.get("eeg.limit", limitUv), "key-limit")),
            eeg);
    panel.getStyleClass().add("eeg-panel");
    return panel;
  }

  static Label key(String text, String symbolClass) {
    Region symbol = new Region();
    symbol.getStyleClass().add(symbolClass);
    Label key = Controls.label(text, "caption");
    key.setGraphic(symbol);
    return key;
  }

  private WaveformStack.@Nullable Live live() {
    RunStatus status = model.status.get();
    if (status == null || !status.phase().active()) {
      return null;
    }
    RunRequest sound = status.request();
    return new WaveformStack.Live(sound.ear(), sound.hz(), sound.level(), status.result());
  }
}

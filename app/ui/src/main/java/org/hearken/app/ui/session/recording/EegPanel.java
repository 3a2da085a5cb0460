package org.hearken.app.ui.session.recording;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.patients.PatientState;

/** The live EEG, beside the patient's state that explains it. */
final class EegPanel extends VBox {
  private static final Texts TEXT = Texts.of(EegPanel.class);

  EegPanel(RunViewModel model) {
    getStyleClass().addAll("panel", "eeg-panel");
    double limitUv = model.settings().rejectUv();
    LiveEeg eeg = new LiveEeg(limitUv);
    eeg.setAccessibleText(TEXT.get("eeg.accessible"));
    model.trace.subscribe(eeg::show);
    Label caption = Controls.label(TEXT.get("eeg"), "caption");
    Node state = Segments.of("state", List.of(PatientState.values()), model.state, Wording::of);
    state.setAccessibleText(TEXT.get("state"));
    Label stateCaption = Controls.label(TEXT.get("state"), "caption");
    stateCaption.setMinWidth(USE_PREF_SIZE);
    stateCaption.setLabelFor(state);
    getChildren()
        .addAll(
            Controls.row(
                caption,
                key(TEXT.get("eeg.stimulus"), "key-stimulus"),
                key(TEXT.get("eeg.rejected"), "key-rejected"),
                key(TEXT.get("eeg.limit", limitUv), "key-limit"),
                Controls.spacer(),
                stateCaption,
                state),
            eeg);
  }

  static Label key(String text, String symbolClass) {
    Region symbol = new Region();
    symbol.getStyleClass().add(symbolClass);
    Label key = Controls.label(text, "caption");
    key.setMinWidth(USE_PREF_SIZE);
    key.setGraphic(symbol);
    return key;
  }
}

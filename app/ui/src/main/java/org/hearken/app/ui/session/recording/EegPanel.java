package org.hearken.app.ui.session.recording;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.patients.PatientState;
import org.hearken.stimulus.text.Messages;

/** The live EEG, beside the patient's state that explains it. */
final class EegPanel extends VBox {

  EegPanel(RunViewModel model) {
    getStyleClass().addAll("panel", "eeg-panel");
    double limitUv = model.settings().rejectUv();
    LiveEeg eeg = new LiveEeg(limitUv);
    eeg.setAccessibleText(Messages.of("eeg.accessible"));
    model.trace.subscribe(eeg::show);
    Label caption = Controls.label(Messages.of("eeg"), "caption");
    Node state = Segments.of("state", List.of(PatientState.values()), model.state, Wording::of);
    state.setAccessibleText(Messages.of("state"));
    Label stateCaption = Controls.label(Messages.of("state"), "caption");
    stateCaption.setMinWidth(USE_PREF_SIZE);
    stateCaption.setLabelFor(state);
    getChildren()
        .addAll(
            Controls.row(
                caption,
                key(Messages.of("eeg.stimulus"), "key-stimulus"),
                key(Messages.of("eeg.rejected"), "key-rejected"),
                key(Messages.of("eeg.limit", limitUv), "key-limit"),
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

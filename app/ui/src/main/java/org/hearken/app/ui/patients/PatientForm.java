package org.hearken.app.ui.patients;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Sex;
import org.hearken.stimulus.text.Messages;

/** The dialog that adds or edits a patient. Esc leaves it open: that key is for stopping sound. */
final class PatientForm extends VBox {
  private final GridPane grid = new GridPane();

  private PatientForm() {}

  static void show(Node owner, PatientFormViewModel model, Consumer<Patient> saved) {
    new PatientForm().open(owner, model, saved);
  }

  private void open(Node owner, PatientFormViewModel model, Consumer<Patient> saved) {
    setId("patient-form");
    setPrefWidth(600);
    TextField familyName = Controls.textField("family-name", model.familyName);
    TextField birthDate = Controls.textField("birth-date", model.birthDate);
    birthDate.setPromptText(model.datePrompt());
    StringProperty noHint = new SimpleStringProperty("");
    ColumnConstraints half = new ColumnConstraints();
    half.setPercentWidth(50);
    grid.getColumnConstraints().addAll(half, half);
    grid.setHgap(16);
    grid.setVgap(8);
    grid.addRow(
        0,
        checked("familyName", familyName, model.familyNameProblem, noHint),
        Controls.field(
            Messages.of("givenName"), Controls.textField("given-name", model.givenName)));
    grid.addRow(
        1,
        checked(
            "recordNumber",
            Controls.textField("record-number", model.recordNumber),
            model.recordNumberProblem,
            noHint),
        checked("birthDate", birthDate, model.birthDateProblem, model.birthDateInWords));
    grid.addRow(
        2,
        Controls.field(
            Messages.of("sex"),
            Controls.choice("sex", List.of(Sex.values()), model.sex, Wording::of)),
        checked(
            "gestation",
            Controls.textField("gestation", model.gestationWeeks),
            model.gestationProblem,
            new SimpleStringProperty(Messages.of("gestationHint"))));
    HBox devices =
        new HBox(
            16,
            device("right-device", "rightEar", model.rightDevice),
            device("left-device", "leftEar", model.leftDevice));
    Button cancel = Controls.button("cancel-patient", Messages.of("cancel"));
    Button save = Controls.button("save-patient", Messages.of("save"));
    save.textProperty()
        .bind(model.warned.map(warned -> Messages.of(warned ? "saveAnyway" : "save")));
    // A second Enter must not wave the warning through unread.
    save.defaultButtonProperty().bind(model.warned.not());
    getChildren()
        .addAll(
            Controls.label(
                Messages.of(model.isNew() ? "newPatient" : "editPatient"), Styles.TITLE_4),
            grid,
            devices,
            Controls.field(Messages.of("notes"), Controls.textArea("notes", model.notes, 3)),
            Notice.following(model.message),
            Controls.row(Controls.spacer(), cancel, save));
    Sheet sheet = Sheet.show(owner, this, familyName);
    cancel.setOnAction(event -> sheet.close());
    save.setOnAction(
        event -> {
          model.save(
              patient -> {
                sheet.close();
                saved.accept(patient);
              });
          grid.lookupAll(".text-field").stream()
              .filter(field -> field.getPseudoClassStates().contains(Styles.STATE_DANGER))
              .min(Comparator.comparingInt(field -> grid.getChildren().indexOf(field.getParent())))
              .ifPresent(Node::requestFocus);
        });
  }

  private static Node device(String id, String captionKey, ObjectProperty<HearingDevice> worn) {
    VBox field =
        Controls.field(
            Messages.of(captionKey),
            Controls.choice(id, List.of(HearingDevice.values()), worn, Wording::of));
    field.setPrefWidth(1);
    return field;
  }

  /** A field with a line under it for its problem, or else for a hint. */
  private static Node checked(
      String captionKey, TextField input, StringProperty problem, StringProperty hint) {
    Label note = Controls.wrapped("", "caption");
    note.setId(input.getId() + "-note");
    note.textProperty().bind(Bindings.when(problem.isEmpty()).then(hint).otherwise(problem));
    input.accessibleHelpProperty().bind(note.textProperty());
    problem.addListener(
        (unused, old, now) -> {
          input.pseudoClassStateChanged(Styles.STATE_DANGER, !now.isEmpty());
          note.getStyleClass().setAll("label", now.isEmpty() ? "caption" : "problem");
        });
    VBox field = Controls.field(Messages.of(captionKey), input);
    field.getChildren().add(note);
    return field;
  }
}

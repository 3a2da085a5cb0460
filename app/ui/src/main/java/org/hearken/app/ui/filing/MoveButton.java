package org.hearken.app.ui.filing;

import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Filing;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Files a session under the right patient. */
public final class MoveButton {
  private MoveButton() {}

  public static Button of(
      Records records, UUID sessionId, Consumer<Patient> movedTo, Consumer<String> failed) {
    Button button =
        Controls.button("move-session", Messages.of("move"), Feather.CORNER_UP_RIGHT, () -> {});
    // Read afresh, since it may have been signed while on the screen.
    button.setOnAction(
        event ->
            Background.IN_ORDER.call(
                () -> records.session(sessionId),
                record -> ask(button, records, record, movedTo),
                failed));
    return button;
  }

  private static void ask(
      Node owner, Records records, SessionRecord record, Consumer<Patient> movedTo) {
    Filing filing = records.filing();
    PatientPicker picker = new PatientPicker(filing, record.patient(), Messages.of("moveTo"));
    boolean signed = record.signature() != null;
    TextField reason = new TextField();
    reason.setId("move-reason");
    Node reasonField = Controls.field(Messages.of("moveReason"), reason);
    reasonField.setVisible(signed);
    reasonField.setManaged(signed);
    // Moving a signed session amends it.
    SignerPassword password = new SignerPassword(records, signed);
    Notice caution = new Notice();
    picker.chosen.subscribe(
        to -> {
          boolean implant = to != null && to.hasImplant() && !record.patient().hasImplant();
          caution.show(
              implant ? Notice.Kind.WARNING : Notice.Kind.INFO,
              Messages.of(implant ? "moveImplant" : "moveCaution"));
        });
    String text =
        Messages.of(
            "moveText",
            Dates.dateAndTime(record.session().startedAt()),
            FilingSheet.describe(record.patient()));
    AtomicReference<Patient> target = new AtomicReference<>(record.patient());
    new FilingSheet(
            "move", false, Controls.wrapped(text), picker, reasonField, password.field, caution)
        .disabledWhile(
            picker
                .chosen
                .isNull()
                .or(password.missing)
                .or(
                    Bindings.createBooleanBinding(
                        () -> signed && reason.getText().isBlank(), reason.textProperty())))
        .show(
            owner,
            picker.search,
            () -> {
              Patient to = Objects.requireNonNull(picker.chosen.get());
              String why = reason.getText();
              target.set(to);
              Runnable move = () -> filing.move(record.session().id(), to.id(), why);
              return signed ? password.before(move) : move;
            },
            () -> movedTo.accept(target.get()));
  }
}

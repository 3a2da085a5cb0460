package org.hearken.app.ui.filing;

import atlantafx.base.theme.Styles;
import java.util.UUID;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.hearken.app.signing.SignOff;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Signature;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Says whether a session is signed, and signs or amends it. */
public final class SignatureBar extends HBox {
  private final Records records;
  private final ObservableValue<SessionRecord> record;
  private final ObservableValue<String> comment;
  private final StringProperty reason;
  private final Runnable changed;
  private boolean inProgress = true;

  /** While the session is being amended {@code reason} says why, and otherwise it is empty. */
  public SignatureBar(
      Records records,
      ObservableValue<SessionRecord> record,
      ObservableValue<String> comment,
      StringProperty reason,
      Runnable changed) {
    super(8);
    this.records = records;
    this.record = record;
    this.comment = comment;
    this.reason = reason;
    this.changed = changed;
    setAlignment(Pos.CENTER_LEFT);
    record.addListener((unused, old, now) -> display());
    reason.addListener((unused, old, now) -> display());
    UUID id = record.getValue().session().id();
    // Where that cannot be read, signing is offered, and its refusal gives the cause.
    Background.IN_ORDER.call(
        () -> records.filing().inProgress(id), this::noteProgress, why -> noteProgress(false));
  }

  private void noteProgress(boolean open) {
    inProgress = open;
    display();
  }

  private void display() {
    SessionRecord now = record.getValue();
    Signature signature = now.signature();
    Label status = Controls.wrapped("", "caption");
    status.setId("signature-status");
    getChildren().setAll(status, Controls.spacer());
    if (signature == null) {
      status.setText(Messages.of(inProgress ? "inProgress" : "unsigned"));
      add("sign-session", Messages.of("sign"), Feather.PEN_TOOL, this::sign).setDisable(inProgress);
      return;
    }
    if (!now.amendments().isEmpty()) {
      add(
          "show-amendments",
          Messages.of("amendments", now.amendments().size()),
          Feather.LIST,
          () -> AmendmentsSheet.show(this, now));
    }
    if (reason.get().isEmpty()) {
      status.setText(
          Messages.of("signed", signature.operator().name(), Dates.dateAndTime(signature.at())));
      add("amend-session", Messages.of("amend"), Feather.EDIT_3, this::amend);
    } else {
      status.setText(Messages.of("amending", reason.get()));
      status.setWrapText(false);
      add("amend-done", Messages.of("amendDone"), Feather.CHECK, () -> reason.set(""));
    }
  }

  private Button add(String id, String text, Feather icon, Runnable action) {
    Button button = Controls.button(id, text, icon, action);
    button.getStyleClass().add(Styles.SMALL);
    getChildren().add(button);
    return button;
  }

  private void sign() {
    SessionRecord now = record.getValue();
    Session session = now.session();
    SessionRecord shown =
        new SessionRecord(
            now.patient(),
            new Session(
                session.id(),
                session.patientId(),
                session.startedAt(),
                session.setup(),
                comment.getValue()),
            now.impedanceChecks(),
            now.runs(),
            now.thresholds());
    SignOff signOff = new SignOff(records, shown);
    Label waiting = Controls.wrapped(Messages.of("checking"), "caption");
    getChildren().set(0, waiting);
    setDisable(true);
    Background.IN_ORDER.call(
        signOff::warnings,
        warnings -> {
          setDisable(false);
          display();
          // The operator may have left the screen meanwhile.
          if (getScene() != null) {
            SignSheet.show(this, signOff, warnings, changed);
          }
        },
        why -> {
          setDisable(false);
          waiting.setText(why);
        });
  }

  private void amend() {
    Session session = record.getValue().session();
    TextField why = new TextField();
    why.setId("amend-reason");
    SignerPassword password = new SignerPassword(records, true);
    StringProperty words = new SimpleStringProperty(session.comment());
    new FilingSheet(
            "amend",
            false,
            Controls.wrapped(Messages.of("amendText")),
            Controls.field(Messages.of("amendReason"), why),
            Controls.field(Messages.of("comment"), Controls.textArea("amend-comment", words, 4)),
            password.field)
        .disabledWhile(
            Bindings.createBooleanBinding(() -> why.getText().isBlank(), why.textProperty())
                .or(password.missing))
        .show(
            this,
            why,
            () -> {
              String given = why.getText();
              String after = words.get();
              return password.before(
                  () ->
                      records
                          .filing()
                          .edit(
                              session.id(),
                              given,
                              edits -> edits.setComment(session.comment(), after)));
            },
            () -> {
              reason.set(why.getText().strip());
              changed.run();
            });
  }
}

package org.hearken.app.ui.filing;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;

/** Merges, archives or erases one patient, and says whether they are archived. */
public final class PatientMenu extends HBox {
  private final Records records;
  private final Patient patient;
  private final Consumer<Optional<Patient>> changed;

  /** After a change, {@code changed} is given the patient to show, if there is one. */
  public PatientMenu(
      Records records,
      Patient patient,
      Consumer<Optional<Patient>> changed,
      Consumer<String> failed) {
    this.records = records;
    this.patient = patient;
    this.changed = changed;
    Label badge = Controls.badge(Messages.of("archived"), Styles.WARNING);
    badge.setId("patient-archived");
    badge.setVisible(false);
    badge.managedProperty().bind(badge.visibleProperty());
    MenuItem archive = item("archive", () -> {});
    Consumer<Boolean> show =
        archived -> {
          badge.setVisible(archived);
          archive.setText(Messages.of(archived ? "unarchive" : "archive"));
        };
    archive.setOnAction(
        event -> {
          boolean wanted = !badge.isVisible();
          Background.IN_ORDER.run(
              () -> records.filing().setArchived(patient.id(), wanted),
              () -> show.accept(wanted),
              failed);
        });
    Background.IN_ORDER.call(() -> records.filing().archived(patient.id()), show, failed);
    MenuItem erase = item("erase", this::erase);
    MenuButton menu =
        new MenuButton(Messages.of("more"), null, item("merge", this::merge), archive, erase);
    menu.setId("patient-more");
    menu.setMinWidth(USE_PREF_SIZE);
    // Somebody else may have signed in since the menu was built.
    menu.setOnShowing(event -> erase.setDisable(!records.operator().isAdministrator()));
    getChildren().add(Controls.row(badge, menu));
  }

  private void merge() {
    PatientPicker picker = new PatientPicker(records.filing(), patient, Messages.of("mergeKeep"));
    AtomicReference<Optional<Patient>> kept = new AtomicReference<>(Optional.empty());
    new FilingSheet(
            "merge",
            true,
            Controls.wrapped(Messages.of("mergeText", FilingSheet.describe(patient))),
            picker)
        .disabledWhile(picker.chosen.isNull())
        .show(
            this,
            picker.search,
            () -> {
              UUID into = Objects.requireNonNull(picker.chosen.get()).id();
              return () -> {
                records.filing().merge(patient.id(), into);
                kept.set(records.patient(into));
              };
            },
            () -> changed.accept(kept.get()));
  }

  private void erase() {
    TextField typed = new TextField();
    typed.setId("erase-number");
    new FilingSheet(
            "erase",
            true,
            Controls.wrapped(Messages.of("eraseText", FilingSheet.describe(patient))),
            Notice.of(Notice.Kind.WARNING, Messages.of("eraseBackups")),
            Controls.field(Messages.of("eraseType", patient.recordNumber()), typed))
        .disabledWhile(
            Bindings.createBooleanBinding(
                () -> !typed.getText().strip().equals(patient.recordNumber().strip()),
                typed.textProperty()))
        .show(
            this,
            typed,
            () -> {
              String number = typed.getText();
              return () -> records.filing().erase(patient.id(), number);
            },
            () -> changed.accept(Optional.empty()));
  }

  private static MenuItem item(String name, Runnable action) {
    MenuItem item = new MenuItem(Messages.of(name));
    item.setId("patient-" + name);
    item.setOnAction(event -> action.run());
    return item;
  }
}

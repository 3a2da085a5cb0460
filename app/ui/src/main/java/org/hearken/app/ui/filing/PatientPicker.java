package org.hearken.app.ui.filing;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Lists;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Filing;
import org.hearken.patients.Patient;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Finds another patient. It begins with the likely duplicates, and chooses nobody by itself. */
final class PatientPicker extends VBox {
  private static final int MOST_SHOWN = 50;

  final ObjectProperty<@Nullable Patient> chosen = new SimpleObjectProperty<>();
  final TextField search = new TextField();

  private final Filing filing;
  private final Patient other;
  private final ObservableList<Patient> matches = FXCollections.observableArrayList();
  private final Notice problem = new Notice();

  PatientPicker(Filing filing, Patient other, String caption) {
    super(8);
    this.filing = filing;
    this.other = other;
    search.setId("picker-search");
    search.setPromptText(Messages.of("find"));
    ListView<Patient> list =
        Lists.of("picker-list", matches, chosen, Patient::displayName, this::detail);
    list.setAccessibleText(caption);
    list.setPlaceholder(Controls.label(Messages.of("noMatch"), "caption"));
    list.setPrefHeight(170);
    getChildren().addAll(Controls.field(caption, search), list, problem);
    search.textProperty().subscribe(this::find);
  }

  private String detail(Patient patient) {
    String summary =
        Messages.of("summary", patient.recordNumber(), Dates.date(patient.birthDate()));
    return search.getText().isBlank() ? Messages.of("likely", summary) : summary;
  }

  private void find(String text) {
    chosen.set(null);
    Background.IN_ORDER.call(
        () ->
            text.isBlank() ? filing.likelyDuplicates(other) : filing.search(text, MOST_SHOWN, true),
        found ->
            matches.setAll(found.stream().filter(one -> !one.id().equals(other.id())).toList()),
        why -> problem.show(Notice.Kind.ERROR, why));
  }
}

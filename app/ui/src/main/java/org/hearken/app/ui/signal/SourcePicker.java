package org.hearken.app.ui.signal;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Lists;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.Action;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Finds a patient, and then one of the recordings of their sessions. */
final class SourcePicker {
  private static final int MOST_SHOWN = 50;

  private final Records records;
  private final ObservableList<Patient> patients = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable Patient> patient = new SimpleObjectProperty<>();
  private final ObservableList<Source> sources = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable Source> source = new SimpleObjectProperty<>();
  private final Notice problem = new Notice();

  private SourcePicker(Records records) {
    this.records = records;
  }

  static void show(Node owner, Records records, Consumer<Source> chosen) {
    new SourcePicker(records).show(owner, chosen);
  }

  private void show(Node owner, Consumer<Source> chosen) {
    TextField search = new TextField();
    search.setId("source-search");
    ListView<Patient> people =
        Lists.of("source-patients", patients, patient, Patient::displayName, Patient::recordNumber);
    people.setAccessibleText(Messages.of("picker.patients"));
    people.setPlaceholder(Controls.label(Messages.of("picker.nobody"), "caption"));
    ListView<Source> recordings =
        Lists.of(
            "source-recordings",
            sources,
            source,
            Source::name,
            one -> Objects.requireNonNull(one.session()).setup().deviceName());
    recordings.setAccessibleText(Messages.of("picker.recordings"));
    recordings.setPlaceholder(Controls.label(Messages.of("picker.none"), "caption"));
    recordings.setPrefWidth(440);
    HBox lists = new HBox(10, people, recordings);
    lists.setPrefHeight(300);
    VBox content =
        new VBox(
            10,
            Controls.label(Messages.of("picker.title"), Styles.TITLE_4),
            Controls.field(Messages.of("picker.find"), search),
            lists,
            problem);
    Sheet sheet = Sheet.show(owner, content, search);
    Button open =
        Controls.primary(
            "source-open",
            Messages.of("picker.open"),
            Feather.CHECK,
            () -> {
              sheet.close();
              chosen.accept(Objects.requireNonNull(source.get()));
            });
    open.disableProperty().bind(source.isNull());
    content
        .getChildren()
        .add(
            Controls.row(
                Controls.spacer(),
                Controls.button(
                    "source-cancel", Messages.of("picker.cancel"), Feather.X, sheet::close),
                open));
    sheet.onEscape(sheet::close);
    search
        .textProperty()
        .subscribe(
            text ->
                Background.IN_ORDER.call(
                    () -> records.search(text, MOST_SHOWN), patients::setAll, this::failed));
    patient.subscribe(this::listRecordings);
  }

  private void listRecordings(@Nullable Patient whose) {
    Background.IN_ORDER.call(
        () -> whose == null ? List.<Source>of() : recordingsOf(whose),
        sources::setAll,
        this::failed);
  }

  private List<Source> recordingsOf(Patient whose) {
    records.audit().note(Action.VIEWED, whose.id(), null, "list of recordings");
    List<Source> all = new ArrayList<>();
    records.history(whose.id()).forEach(record -> all.addAll(0, Source.of(record, records)));
    return all;
  }

  private void failed(String why) {
    problem.show(Notice.Kind.ERROR, why);
  }
}

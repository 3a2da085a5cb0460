package org.hearken.app.ui.patients;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.review.Visits;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.Age;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionSummary;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** One patient: who they are, what they wear, and their past sessions. */
final class PatientDetails extends VBox {
  PatientDetails(
      Patient patient,
      ObservableList<SessionSummary> sessions,
      BiConsumer<Patient, Consumer<Visits>> visits,
      Node export,
      Node filing,
      Runnable edit,
      Runnable start,
      Runnable importRecording,
      Consumer<SessionSummary> open) {
    super(12);
    Label name = Controls.wrapped(patient.displayName(), Styles.TITLE_3);
    name.setId("patient-name");
    VBox identity =
        Controls.card(
            Controls.row(
                name,
                Controls.spacer(),
                filing,
                Controls.button("edit-patient", Messages.of("edit"), Feather.EDIT_2, edit),
                Controls.primary("start-session", Messages.of("start"), Feather.PLAY, start)),
            facts(patient));
    if (!patient.notes().isBlank()) {
      TextArea notes =
          Controls.textArea("patient-notes", new SimpleStringProperty(patient.notes()), 2);
      notes.setEditable(false);
      identity.getChildren().add(Controls.field(Messages.of("notes"), notes));
    }
    if (patient.hasImplant()) {
      identity.getChildren().add(Notice.of(Notice.Kind.WARNING, Messages.of("implant")));
    }
    getChildren()
        .addAll(
            identity,
            pastSessions(
                sessions, export, importRecording, open, read -> visits.accept(patient, read)));
  }

  static String summary(Patient patient) {
    return Messages.of(
        "summary", patient.recordNumber(), Dates.date(patient.birthDate()), age(patient));
  }

  private static String age(Patient patient) {
    return Age.of(patient.birthDate(), LocalDate.now(ZoneId.systemDefault())).text();
  }

  private static Node facts(Patient patient) {
    FlowPane facts =
        new FlowPane(
            36,
            10,
            fact("recordNumber", patient.recordNumber()),
            fact(
                "birthDate",
                Messages.of("dateRead", Dates.date(patient.birthDate()), age(patient))),
            fact("sex", Wording.of(patient.sex())),
            fact("rightEar", Wording.of(patient.rightDevice())),
            fact("leftEar", Wording.of(patient.leftDevice())));
    Integer weeks = patient.gestationWeeks();
    if (weeks != null) {
      String corrected = patient.correctedAge(LocalDate.now(ZoneId.systemDefault())).text();
      String key = corrected.equals(age(patient)) ? "weeks" : "weeksCorrected";
      facts.getChildren().add(2, fact("bornAt", Messages.of(key, weeks, corrected)));
    }
    return facts;
  }

  private static Node fact(String captionKey, String value) {
    return new VBox(2, Controls.label(Messages.of(captionKey), "caption"), new Label(value));
  }

  private static Node pastSessions(
      ObservableList<SessionSummary> sessions,
      Node export,
      Runnable importRecording,
      Consumer<SessionSummary> open,
      Consumer<Consumer<Visits>> visits) {
    TableView<SessionSummary> table = Tables.of("past-sessions", Messages.of("sessions"), sessions);
    table.setPlaceholder(
        Controls.empty(Feather.CLOCK, Messages.of("noSessions"), Messages.of("noSessionsAdvice")));
    Tables.addColumn(
        table, Messages.of("when"), 200, session -> Dates.dateAndTime(session.startedAt()));
    addSessionColumns(table, session -> session);
    Button button = opener("open-session", table, open);

    StackPane page = new StackPane();
    setVgrow(page, Priority.ALWAYS);
    PageTabs tabs = new PageTabs();
    ToggleButton list =
        tabs.add(
            "patient-sessions", Messages.of("sessions"), () -> page.getChildren().setAll(table));
    addChart(tabs, "audiogram", page, visits, VisitCharts::audiograms);
    addChart(tabs, "latency", page, visits, VisitCharts::latencies);
    list.setSelected(true);
    // A new session, or an edit in review, makes an open chart stale.
    sessions.subscribe(() -> list.setSelected(true));
    button.visibleProperty().bind(list.selectedProperty());
    export.disableProperty().bind(Bindings.isEmpty(sessions));
    Button add =
        Controls.button("import-recording", Messages.of("import"), Feather.UPLOAD, importRecording);
    add.setAccessibleText(Messages.of("importRecording"));
    add.setTooltip(new Tooltip(Messages.of("importRecording")));
    VBox card = Controls.card(Controls.row(tabs, Controls.spacer(), add, export, button), page);
    setVgrow(card, Priority.ALWAYS);
    return card;
  }

  static <T> void addSessionColumns(TableView<T> table, Function<T, SessionSummary> session) {
    Tables.addColumn(
        table, Messages.of("protocol"), 190, session.andThen(SessionSummary::protocolName));
    Tables.addColumn(
        table, Messages.of("runs"), 70, session.andThen(one -> Messages.of("number", one.runs())));
    Tables.addColumn(table, Messages.of("source"), 120, session.andThen(PatientDetails::source));
    Tables.addColumn(
        table,
        Messages.of("signature"),
        110,
        session.andThen(one -> Messages.of(one.signed() ? "signed" : "unsigned")));
  }

  /** The button that opens a row's session, as Enter and a double click then do too. */
  static <T> Button opener(String id, TableView<T> table, Consumer<T> open) {
    // With no row chosen, the newest is the one that is wanted.
    Button button =
        Controls.button(
            id,
            Messages.of("open"),
            Feather.ACTIVITY,
            () ->
                open.accept(
                    table
                        .getItems()
                        .get(Math.max(0, table.getSelectionModel().getSelectedIndex()))));
    button.disableProperty().bind(Bindings.isEmpty(table.getItems()));
    table.setRowFactory(
        unused -> {
          TableRow<T> row = new TableRow<>();
          row.setOnMouseClicked(
              click -> {
                if (click.getClickCount() == 2 && !row.isEmpty()) {
                  open.accept(row.getItem());
                }
              });
          return row;
        });
    table.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            button.fire();
          }
        });
    return button;
  }

  private static String source(SessionSummary session) {
    if (session.imported()) {
      return Messages.of(session.simulated() ? "importedSimulated" : "imported");
    }
    return Messages.of(session.simulated() ? "simulated" : "recorded");
  }

  private static void addChart(
      PageTabs tabs,
      String name,
      StackPane page,
      Consumer<Consumer<Visits>> visits,
      Function<Visits, Node> chart) {
    tabs.add(
        "patient-" + name,
        Messages.of(name),
        () -> {
          StackPane holder = new StackPane(new ProgressIndicator());
          page.getChildren().setAll(holder);
          visits.accept(read -> holder.getChildren().setAll(chart.apply(read)));
        });
  }
}

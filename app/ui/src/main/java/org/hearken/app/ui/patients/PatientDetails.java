package org.hearken.app.ui.patients;

import static org.hearken.app.ui.patients.PatientsViewModel.TEXT;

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
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Age;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionSummary;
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
                Controls.button("edit-patient", TEXT.get("edit"), Feather.EDIT_2, edit),
                Controls.primary("start-session", TEXT.get("start"), Feather.PLAY, start)),
            facts(patient));
    if (!patient.notes().isBlank()) {
      TextArea notes =
          Controls.textArea("patient-notes", new SimpleStringProperty(patient.notes()), 2);
      notes.setEditable(false);
      identity.getChildren().add(Controls.field(TEXT.get("notes"), notes));
    }
    if (patient.hasImplant()) {
      identity.getChildren().add(Notice.of(Notice.Kind.WARNING, TEXT.get("implant")));
    }
    getChildren()
        .addAll(
            identity,
            pastSessions(
                sessions, export, importRecording, open, read -> visits.accept(patient, read)));
  }

  static String summary(Patient patient) {
    return TEXT.get(
        "summary", patient.recordNumber(), Texts.date(patient.birthDate()), age(patient));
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
            fact("birthDate", TEXT.get("dateRead", Texts.date(patient.birthDate()), age(patient))),
            fact("sex", Wording.of(patient.sex())),
            fact("rightEar", Wording.of(patient.rightDevice())),
            fact("leftEar", Wording.of(patient.leftDevice())));
    Integer weeks = patient.gestationWeeks();
    if (weeks != null) {
      String corrected = patient.correctedAge(LocalDate.now(ZoneId.systemDefault())).text();
      String key = corrected.equals(age(patient)) ? "weeks" : "weeksCorrected";
      facts.getChildren().add(2, fact("bornAt", TEXT.get(key, weeks, corrected)));
    }
    return facts;
  }

  private static Node fact(String captionKey, String value) {
    return new VBox(2, Controls.label(TEXT.get(captionKey), "caption"), new Label(value));
  }

  private static Node pastSessions(
      ObservableList<SessionSummary> sessions,
      Node export,
      Runnable importRecording,
      Consumer<SessionSummary> open,
      Consumer<Consumer<Visits>> visits) {
    TableView<SessionSummary> table = Tables.of("past-sessions", TEXT.get("sessions"), sessions);
    table.setPlaceholder(
        Controls.empty(Feather.CLOCK, TEXT.get("noSessions"), TEXT.get("noSessionsAdvice")));
    Tables.addColumn(
        table, TEXT.get("when"), 200, session -> Texts.dateAndTime(session.startedAt()));
    Tables.addColumn(table, TEXT.get("protocol"), 190, SessionSummary::protocolName);
    Tables.addColumn(table, TEXT.get("runs"), 70, session -> TEXT.get("number", session.runs()));
    Tables.addColumn(table, TEXT.get("source"), 120, PatientDetails::source);
    Tables.addColumn(
        table,
        TEXT.get("signature"),
        110,
        session -> TEXT.get(session.signed() ? "signed" : "unsigned"));
    // With no row chosen, the newest is the one that is wanted.
    Button button =
        Controls.button(
            "open-session",
            TEXT.get("open"),
            Feather.ACTIVITY,
            () ->
                open.accept(
                    sessions.get(Math.max(0, table.getSelectionModel().getSelectedIndex()))));
    button.disableProperty().bind(Bindings.isEmpty(sessions));
    table.setRowFactory(
        unused -> {
          TableRow<SessionSummary> row = new TableRow<>();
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
    StackPane page = new StackPane();
    setVgrow(page, Priority.ALWAYS);
    PageTabs tabs = new PageTabs();
    ToggleButton list =
        tabs.add("patient-sessions", TEXT.get("sessions"), () -> page.getChildren().setAll(table));
    addChart(tabs, "audiogram", page, visits, VisitCharts::audiograms);
    addChart(tabs, "latency", page, visits, VisitCharts::latencies);
    list.setSelected(true);
    // A new session, or an edit in review, makes an open chart stale.
    sessions.subscribe(() -> list.setSelected(true));
    button.visibleProperty().bind(list.selectedProperty());
    export.disableProperty().bind(Bindings.isEmpty(sessions));
    Button add =
        Controls.button("import-recording", TEXT.get("import"), Feather.UPLOAD, importRecording);
    add.setAccessibleText(TEXT.get("importRecording"));
    add.setTooltip(new Tooltip(TEXT.get("importRecording")));
    VBox card = Controls.card(Controls.row(tabs, Controls.spacer(), add, export, button), page);
    setVgrow(card, Priority.ALWAYS);
    return card;
  }

  private static String source(SessionSummary session) {
    if (session.imported()) {
      return TEXT.get(session.simulated() ? "importedSimulated" : "imported");
    }
    return TEXT.get(session.simulated() ? "simulated" : "recorded");
  }

  private static void addChart(
      PageTabs tabs,
      String name,
      StackPane page,
      Consumer<Consumer<Visits>> visits,
      Function<Visits, Node> chart) {
    tabs.add(
        "patient-" + name,
        TEXT.get(name),
        () -> {
          StackPane holder = new StackPane(new ProgressIndicator());
          page.getChildren().setAll(holder);
          visits.accept(read -> holder.getChildren().setAll(chart.apply(read)));
        });
  }
}

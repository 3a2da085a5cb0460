package org.hearken.app.ui.patients;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Lists;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.app.ui.exchange.ExportMenu;
import org.hearken.app.ui.exchange.ImportSheet;
import org.hearken.app.ui.filing.MoveButton;
import org.hearken.app.ui.filing.PatientMenu;
import org.hearken.app.ui.importing.FileDrop;
import org.hearken.app.ui.importing.RecordingImportSheet;
import org.hearken.app.ui.review.ReviewView;
import org.hearken.patients.Patient;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The patient list beside the chosen patient, or one of their past sessions in its place. */
public final class PatientsView extends StackPane {
  private final Clinic clinic;
  private final Consumer<Patient> startSession;
  private final BooleanSupplier sessionInProgress;
  private final PatientsViewModel model;
  private final CustomTextField search = new CustomTextField();
  private final StackPane details = new StackPane();
  private final Notice exchanged = new Notice();
  private final VBox browser;
  private final StackPane page = new StackPane();
  private final ToggleButton patientTab;
  private final SessionListViewModel lists;
  private @Nullable Node sessionList;

  public PatientsView(
      Clinic clinic, Consumer<Patient> startSession, BooleanSupplier sessionInProgress) {
    this.sessionInProgress = sessionInProgress;
    this.clinic = clinic;
    this.startSession = startSession;
    model = new PatientsViewModel(clinic.records(), Background.IN_ORDER);
    HBox.setHgrow(details, Priority.ALWAYS);
    HBox body = new HBox(12, finder(), details);
    VBox.setVgrow(page, Priority.ALWAYS);
    lists =
        new SessionListViewModel(
            clinic.records().sessionSearch(),
            Background.IN_ORDER,
            () -> new BirthDateFormat(Locale.getDefault(Locale.Category.FORMAT)),
            Clock.system(ZoneId.systemDefault()));
    PageTabs tabs = new PageTabs();
    patientTab =
        tabs.add(
            "list-patients",
            Messages.of("list.patients"),
            () -> {
              page.getChildren().setAll(body);
              model.refresh();
            });
    for (SessionListViewModel.Kind kind : SessionListViewModel.Kind.values()) {
      tabs.add(
          "list-" + kind.name().toLowerCase(Locale.ROOT),
          Messages.of("list." + kind),
          () -> showSessions(kind));
    }
    browser =
        Controls.screen(
            Controls.row(
                Controls.label(Messages.of("title"), Styles.TITLE_3),
                tabs,
                Controls.spacer(),
                Controls.button(
                    "import-patients", Messages.of("importList"), Feather.UPLOAD, this::importList),
                Controls.button(
                    "add-patient",
                    Messages.of("newPatient"),
                    Feather.USER_PLUS,
                    () -> fillIn(model.form()))),
            Notice.following(model.message),
            exchanged,
            page);
    model.chosen.addListener((unused, old, now) -> showDetails(now));
    FileDrop.accept(details, model.chosen::get, this::importRecording);
    showDetails(null);
  }

  /** Comes back to the list, brought up to date. */
  public void enter() {
    getChildren().setAll(browser);
    exchanged.clear();
    if (patientTab.isSelected()) {
      model.refresh();
    } else {
      patientTab.setSelected(true);
    }
    search.requestFocus();
  }

  /** Opens a session that has just ended, under what there is to say of its end. */
  public void showFinished(UUID sessionId, Notice.Message outcome) {
    // Should the session not open, this is still said.
    tell(outcome);
    model.open(
        sessionId,
        record -> {
          model.reveal(record.patient());
          showPast(record, outcome);
          // Behind the queries that decide whether it can be signed.
          Background.IN_ORDER.run(
              () -> {},
              () -> Optional.ofNullable(lookup("#sign-session")).ifPresent(Node::requestFocus),
              model::fail);
        });
  }

  private void showSessions(SessionListViewModel.Kind kind) {
    if (sessionList == null) {
      sessionList = SessionList.of(lists, session -> model.open(session, this::showPast));
    }
    page.getChildren().setAll(sessionList);
    lists.show(kind);
  }

  /** From a past session to the list that it was opened from. */
  private void goBack() {
    if (patientTab.isSelected()) {
      enter();
      return;
    }
    getChildren().setAll(browser);
    showSessions(lists.kind.get());
    Optional.ofNullable(lookup("#found-sessions")).ifPresent(Node::requestFocus);
  }

  private Node finder() {
    ListView<Patient> list =
        Lists.of(
            "patient-list",
            model.matches,
            model.chosen,
            Patient::displayName,
            PatientDetails::summary);
    list.setAccessibleText(Messages.of("title"));
    list.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            Optional.ofNullable(details.lookup("#start-session")).ifPresent(Node::requestFocus);
          }
        });
    FileDrop.accept(list, () -> null, this::importRecording);
    Node none =
        Controls.empty(Feather.USERS, Messages.of("noPatients"), Messages.of("noPatientsAdvice"));
    Node noMatch =
        Controls.empty(Feather.SEARCH, Messages.of("noMatch"), Messages.of("noMatchAdvice"));
    list.placeholderProperty()
        .bind(Bindings.when(model.search.isEmpty()).then(none).otherwise(noMatch));
    search.setId("patient-search");
    search.setLeft(new FontIcon(Feather.SEARCH));
    search.setPromptText(Messages.of("search"));
    search.setAccessibleText(Messages.of("search"));
    search.textProperty().bindBidirectional(model.search);
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.ENTER) {
            key.consume();
            list.getSelectionModel().selectFirst();
            list.requestFocus();
          }
        });
    Label count = Controls.label("", "caption");
    count.textProperty().bind(model.count);
    CheckBox archived = new CheckBox(Messages.of("withArchived"));
    archived.setId("with-archived");
    archived.selectedProperty().bindBidirectional(model.withArchived);
    VBox finder = Controls.card(search, list, count, archived);
    finder.setMinWidth(360);
    finder.setPrefWidth(360);
    return finder;
  }

  private void showDetails(@Nullable Patient patient) {
    if (patient == null) {
      VBox card =
          Controls.card(
              Controls.empty(
                  Feather.USER, Messages.of("noneChosen"), Messages.of("noneChosenAdvice")));
      card.setAlignment(Pos.CENTER);
      details.getChildren().setAll(card);
      return;
    }
    details
        .getChildren()
        .setAll(
            new PatientDetails(
                patient,
                model.sessions,
                model::visits,
                ExportMenu.of(clinic.records(), patient, this::tell),
                new PatientMenu(clinic.records(), patient, this::refiled, model::fail),
                () -> edit(patient),
                () -> startSession.accept(patient),
                () ->
                    RecordingImportSheet.choose(this)
                        .ifPresent(file -> importRecording(patient, List.of(file))),
                session -> model.open(session, this::showPast)));
  }

  private void importList() {
    ImportSheet.choose(
        this,
        clinic.records(),
        outcome -> {
          tell(outcome);
          model.refresh();
        });
  }

  private void importRecording(Patient patient, List<Path> files) {
    exchanged.clear();
    model.chosen.set(patient);
    FileDrop.recordingIn(files)
        .ifPresentOrElse(
            file ->
                RecordingImportSheet.show(
                    this, clinic.records(), patient, file, id -> model.open(id, this::showPast)),
            () -> tell(Notice.Message.error(Messages.of("oneRecording"))));
  }

  private void tell(Notice.Message outcome) {
    exchanged.show(outcome.kind(), outcome.text());
  }

  private void refiled(Optional<Patient> toShow) {
    model.chosen.set(null);
    enter();
    toShow.ifPresent(model::reveal);
  }

  private void edit(Patient patient) {
    PatientFormViewModel form = model.form();
    form.edit(patient);
    // A save may be refused because another workstation has changed the patient.
    form.saving.addListener(
        (unused, was, saving) -> {
          if (!saving) {
            model.refresh();
          }
        });
    if (sessionInProgress.getAsBoolean()) {
      form.message.set(Notice.Message.warning(Messages.of("editDuringSession")));
    }
    fillIn(form);
  }

  private void fillIn(PatientFormViewModel form) {
    PatientForm.show(
        this,
        form,
        saved -> {
          patientTab.setSelected(true);
          model.reveal(saved);
        });
  }

  private void showPast(SessionRecord record) {
    showPast(record, Notice.Message.NONE);
  }

  private void showPast(SessionRecord record, Notice.Message ended) {
    Button back =
        Controls.button("back-to-patients", Messages.of("title"), Feather.ARROW_LEFT, this::goBack);
    back.setAccessibleText(Messages.of("back"));
    Session session = record.session();
    Label name = Controls.shortened(record.patient().displayName(), Styles.TITLE_4);
    // A long name must leave room for the record number.
    name.setMaxWidth(280);
    HBox heading =
        Controls.row(
            back,
            name,
            Controls.shortened(PatientDetails.summary(record.patient()), Styles.TEXT_MUTED),
            Controls.spacer(),
            Controls.shortened(
                Messages.of(
                    "sessionOf",
                    Dates.dateAndTime(session.startedAt()),
                    session.setup().protocolName())));
    Notice problem = Notice.of(ended.kind(), ended.text());
    problem.setId("session-ended");
    heading
        .getChildren()
        .add(
            MoveButton.of(
                clinic.records(),
                session.id(),
                to -> refiled(Optional.of(to)),
                why -> problem.show(Notice.Kind.ERROR, why)));
    getChildren().setAll(Controls.screen(heading, problem, new ReviewView(clinic, record)));
    back.requestFocus();
  }
}

package org.hearken.app.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.analysis.AgeGroup;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/**
 * A file's channels and events beside the result that they give. Nothing is stored until Import.
 */
public final class RecordingImportSheet {
  private RecordingImportSheet() {}

  public static Optional<Path> choose(Node owner) {
    return FileDialogs.openAny(owner, Messages.of("choose"));
  }

  /** {@code done} is told the new session's id. */
  public static void show(
      Node owner, Records records, Patient patient, Path file, Consumer<UUID> done) {
    RecordingImportViewModel model =
        new RecordingImportViewModel(records, patient, file, Background.SHARED);
    Button cancel = Controls.button("cancel-import", Messages.of("cancel"), Feather.X, () -> {});
    Button save =
        Controls.primary("confirm-import", Messages.of("import"), Feather.CHECK, () -> {});
    save.disableProperty().bind(model.importable.not());
    ProgressIndicator progress = new ProgressIndicator();
    progress.setPrefSize(24, 24);
    progress.visibleProperty().bind(model.busy);
    HBox body =
        new HBox(
            16,
            new ChannelsPane(model.mapping, model.answers),
            new EventsPane(model.mapping),
            preview(model));
    VBox.setVgrow(body, Priority.ALWAYS);
    HBox footer = session(model.mapping);
    footer.getChildren().addAll(Controls.spacer(), progress, cancel, save);
    VBox content =
        new VBox(
            10,
            Controls.label(
                Messages.of(
                    "title",
                    patient.displayName(),
                    patient.recordNumber(),
                    String.valueOf(file.getFileName())),
                Styles.TITLE_4),
            identity(model),
            body,
            footer);
    content.setPrefSize(1240, 650);
    content.disableProperty().bind(model.saving);
    Sheet sheet = Sheet.show(owner, content, body.lookup("#import-channels"));
    sheet.cancelWith(cancel);
    save.setOnAction(
        event ->
            model.save(
                id -> {
                  sheet.close();
                  done.accept(id);
                }));
  }

  private static Node identity(RecordingImportViewModel model) {
    Notice notice = Notice.following("import-identity", model.identity);
    HBox.setHgrow(notice, Priority.ALWAYS);
    CheckBox confirmed =
        Controls.tick("import-same-patient", Messages.of("confirm"), model.confirmed);
    confirmed.setMinWidth(Region.USE_PREF_SIZE);
    HBox row = Controls.row(notice, confirmed);
    Controls.showWhile(row, model.someoneElse);
    return row;
  }

  private static Node preview(RecordingImportViewModel model) {
    WaveformStack averages = new WaveformStack();
    VBox.setVgrow(averages, Priority.ALWAYS);
    averages.setPrefHeight(160);
    averages.visibleProperty().bind(Bindings.isNotEmpty(model.runs));
    model.runs.subscribe(
        () -> {
          averages.show(List.copyOf(model.runs), null);
          // The key does not fit this narrow column.
          averages.setBottom(null);
        });
    TableView<Run> figures = Tables.of("import-runs", Messages.of("preview"), model.runs);
    Tables.addColumn(figures, Messages.of("stimulus"), 215, run -> Wording.of(run.stimulus()));
    Tables.addColumn(
        figures,
        Messages.of("sweeps"),
        100,
        run -> Messages.of("accepted", run.result().accepted(), run.result().presented()));
    Tables.addColumn(figures, Messages.of("p"), 80, run -> Wording.p(run.result().p()));
    figures.setMinHeight(105);
    figures.setMaxHeight(105);
    Controls.showWhile(figures, Bindings.isNotEmpty(model.runs));
    Notice message = Notice.following("import-message", model.message);
    Notice warnings = Notice.following("import-warnings", model.warnings);
    ScrollPane scrolled = new ScrollPane(warnings);
    scrolled.setFitToWidth(true);
    scrolled.setFocusTraversable(true);
    scrolled.setMinHeight(90);
    scrolled.setMaxHeight(90);
    Controls.showWhile(scrolled, warnings.visibleProperty());
    VBox preview =
        new VBox(
            8,
            Controls.label(Messages.of("preview"), Styles.TEXT_BOLD),
            message,
            scrolled,
            averages,
            figures);
    preview.setPrefWidth(0);
    HBox.setHgrow(preview, Priority.ALWAYS);
    return preview;
  }

  private static HBox session(MappingViewModel model) {
    TextField start = Controls.textField("import-start", model.start);
    start.setPromptText(Messages.of("startPrompt"));
    List<VBox> fields =
        List.of(
            Controls.field(Messages.of("start"), start),
            Controls.field(
                Messages.of("latency"), Controls.textField("import-latency", model.latencyMs)),
            Controls.field(
                Messages.of("age"),
                Controls.choice("import-age", List.of(AgeGroup.values()), model.age, Wording::of)),
            Controls.field(
                Messages.of("state"),
                Controls.choice(
                    "import-state", List.of(PatientState.values()), model.state, Wording::of)));
    HBox row = Controls.row();
    for (VBox field : fields) {
      field.setPrefWidth(185);
      field.setMaxWidth(185);
      row.getChildren().add(field);
    }
    row.setAlignment(Pos.BOTTOM_LEFT);
    return row;
  }
}

package org.hearken.app.ui.review;

import static org.hearken.app.ui.review.ReviewViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.SessionRecord;
import org.kordamp.ikonli.feather.Feather;

/** The last step of a session, and the way a past one is shown. */
public final class ReviewView extends HBox {
  private static final double SIDE_WIDTH = 530;

  private final ReviewViewModel model;

  public ReviewView(Clinic clinic, SessionRecord record) {
    super(12);
    setId("review");
    model = new ReviewViewModel(clinic.records(), record, Background.IN_ORDER);
    WaveformStack stack = new WaveformStack();
    stack.show(record.runs(), null);
    VBox.setVgrow(stack, Priority.ALWAYS);
    HBox heading =
        Controls.row(Controls.label(TEXT.get("waveforms"), Styles.TEXT_BOLD), Controls.spacer());
    if (record.session().setup().simulated()) {
      Label simulated = Controls.badge(TEXT.get("simulated"), Styles.WARNING);
      simulated.setId("review-simulated");
      heading.getChildren().add(simulated);
    }
    VBox waveforms = Controls.card(heading, stack);
    setHgrow(waveforms, Priority.ALWAYS);
    VBox side =
        Controls.card(
            Controls.label(TEXT.get("runs"), Styles.TEXT_BOLD),
            new RunFigures(record.runs(), stack::reveal),
            comment(),
            feedback(),
            exportRow());
    side.setMinWidth(SIDE_WIDTH);
    side.setPrefWidth(SIDE_WIDTH);
    getChildren().addAll(waveforms, side);
    sceneProperty()
        .addListener(
            (unused, old, scene) -> {
              if (scene != null) {
                model.reloadComment();
              }
            });
    VBox.setVgrow(this, Priority.ALWAYS);
  }

  private Node comment() {
    TextArea comment = Controls.textArea("comment", model.comment, 4);
    comment.setPromptText(TEXT.get("commentPrompt"));
    comment.editableProperty().bind(model.commentLoaded);
    return Controls.field(TEXT.get("comment"), comment);
  }

  private Node feedback() {
    Notice feedback = Notice.following(model.message);
    feedback.setId("review-notice");
    return feedback;
  }

  private Node exportRow() {
    Label status = Controls.label("", "caption");
    status.setId("comment-status");
    status.textProperty().bind(model.commentStatus);
    Button export =
        Controls.primary("export-pdf", TEXT.get("export"), Feather.FILE_TEXT, this::export);
    export.disableProperty().bind(model.exporting);
    return Controls.row(status, Controls.spacer(), export);
  }

  private void export() {
    SaveChooser.of(this).choose(this, model.suggestedFileName()).ifPresent(this::exportTo);
  }

  private void exportTo(Path chosen) {
    Path pdf = ReviewViewModel.withPdfExtension(chosen);
    // The chooser asked about replacing the name that was typed, not the one with its extension.
    if (!pdf.equals(chosen) && Files.exists(pdf)) {
      Confirmation.ask(
          this,
          TEXT.get("replaceTitle"),
          TEXT.get("replaceText", pdf),
          TEXT.get("replace"),
          () -> model.export(pdf));
    } else {
      model.export(pdf);
    }
  }
}

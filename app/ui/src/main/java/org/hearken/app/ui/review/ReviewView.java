package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.app.ui.exchange.ExportMenu;
import org.hearken.app.ui.filing.SignatureBar;
import org.hearken.app.ui.recovery.ChecksumNotice;
import org.hearken.app.ui.signal.SignalCheckRequest;
import org.hearken.app.ui.signal.Source;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The last step of a session, and the way a past one is shown. */
public final class ReviewView extends HBox {
  private static final double SIDE_WIDTH = 520;

  private final ReviewViewModel model;

  public ReviewView(Clinic clinic, SessionRecord record) {
    super(12);
    setId("review");
    model = new ReviewViewModel(clinic.records(), record, Background.IN_ORDER);
    Results results =
        new Results(
            clinic.records(), record, Background.IN_ORDER, Clock.systemUTC(), model.message::set);
    ResultTabs tabs = new ResultTabs(results);
    HBox heading = Controls.row(tabs.bar, Controls.spacer());
    if (record.session().setup().simulated()) {
      Label simulated = Controls.badge(Messages.of("simulated"), Styles.WARNING);
      simulated.setId("review-simulated");
      heading.getChildren().add(simulated);
    }
    heading
        .getChildren()
        .add(
            SignalCheckRequest.button(
                "review-signal-check", () -> Source.of(results.record.get(), clinic.records())));
    VBox picture =
        Controls.card(heading, overlay(results), ChecksumNotice.of(clinic, record), tabs.picture);
    if (record.session().setup().imported()) {
      Notice imported = Notice.of(Notice.Kind.INFO, Messages.of("imported"));
      imported.setId("review-imported");
      picture.getChildren().add(1, imported);
    }
    if (record.session().setup().softwareTimed()) {
      Notice untimed = Notice.of(Notice.Kind.WARNING, Messages.of("softwareTimed"));
      untimed.setId("review-untimed");
      picture.getChildren().add(1, untimed);
    }
    picture.setMinWidth(0);
    picture.setPrefWidth(0);
    setHgrow(picture, Priority.ALWAYS);
    Node signature =
        new SignatureBar(
            clinic.records(),
            results.record,
            model.comment,
            results.amending,
            () -> {
              model.message.set(Notice.Message.NONE);
              model.reloadComment();
              results.reload();
            });
    VBox side =
        Controls.card(
            tabs.figures,
            comment(results),
            feedback(),
            signature,
            exportRow(
                again(clinic, results),
                ExportMenu.of(clinic.records(), record, model.message::set)));
    Controls.showWhile(side, tabs.enlarged().not());
    side.setMinWidth(SIDE_WIDTH);
    side.setPrefWidth(SIDE_WIDTH);
    getChildren().addAll(picture, side);
    sceneProperty()
        .addListener(
            (unused, old, scene) -> {
              if (scene != null) {
                model.reloadComment();
                results.reload();
              }
            });
    VBox.setVgrow(this, Priority.ALWAYS);
  }

  private Node again(Clinic clinic, Results results) {
    Button again =
        Controls.button(
            "analyse-again",
            Messages.of("again"),
            Feather.SLIDERS,
            () -> ReanalysisSheet.show(this, clinic.records(), results.record.get()));

    again.disableProperty().bind(results.record.map(now -> now.runs().isEmpty()));
    return again;
  }

  private static Node overlay(Results results) {
    Optional<SessionRecord> none = Optional.empty();
    ObjectProperty<Optional<SessionRecord>> chosen = new SimpleObjectProperty<>(none);
    ComboBox<Optional<SessionRecord>> box =
        Controls.choice(
            "review-overlay",
            List.of(none),
            chosen,
            other -> other.map(ReviewView::overlayName).orElse(Messages.of("noOverlay")));
    box.valueProperty().addListener((unused, old, now) -> results.overlay.set(now.orElse(null)));
    box.setAccessibleText(Messages.of("overlay"));
    box.getStyleClass().add(Styles.SMALL);
    box.setPrefWidth(320);
    results.earlierSessions.subscribe(
        () -> results.earlierSessions.forEach(other -> box.getItems().add(Optional.of(other))));
    HBox row = Controls.row(Controls.label(Messages.of("overlay"), "caption"), box);
    Controls.showWhile(row, Bindings.isNotEmpty(results.earlierSessions));
    return row;
  }

  private static String overlayName(SessionRecord other) {
    String when = Dates.dateAndTime(other.session().startedAt());
    if (other.session().setup().simulated()) {
      return Messages.of("simulatedSession", when);
    }
    return other.session().setup().imported() ? Messages.of("importedSession", when) : when;
  }

  private Node comment(Results results) {
    TextArea comment = Controls.textArea("comment", model.comment, 2);
    // After a conflict the text is replaced, and typing should go on where it was: at the end.
    model.message.addListener(
        (unused, old, now) -> {
          if (now.kind() == Notice.Kind.WARNING) {
            comment.end();
          }
        });
    comment.setPromptText(Messages.of("commentPrompt"));
    comment
        .editableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> model.commentLoaded.get() && results.record.get().signature() == null,
                model.commentLoaded,
                results.record));
    Label status = Controls.label("", "caption");
    status.setId("comment-status");
    status.textProperty().bind(model.commentStatus);
    VBox field = Controls.field(Messages.of("comment"), comment);
    Node caption = field.getChildren().remove(0);
    field.getChildren().add(0, Controls.row(caption, Controls.spacer(), status));
    return field;
  }

  private Node feedback() {
    Notice feedback = Notice.following("review-notice", model.message);
    Button open =
        Controls.button("open-pdf", Messages.of("open"), Feather.PRINTER, model::openReport);
    open.getStyleClass().add(Styles.SMALL);
    Controls.showWhile(open, model.report.isNotNull());
    feedback.getChildren().add(open);
    // Export was off while it wrote, which took the keyboard away from it.
    open.visibleProperty()
        .addListener(
            (unused, was, shown) -> {
              if (shown) {
                open.requestFocus();
              }
            });
    return feedback;
  }

  private Node exportRow(Node again, Node exportData) {
    Button export =
        Controls.primary("export-pdf", Messages.of("export"), Feather.FILE_TEXT, this::export);
    export.disableProperty().bind(model.exporting);
    return Controls.row(again, Controls.spacer(), exportData, export);
  }

  private void export() {
    SaveChooser.ask(this, model.suggestedFileName(), ".pdf", model::export);
  }
}

package org.hearken.app.ui.review;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.report.SessionReport;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.PdfViewer;
import org.hearken.patients.Action;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Keeps the comment saved as it is typed, and writes the report. */
final class ReviewViewModel {

  final StringProperty comment = new SimpleStringProperty("");
  final StringProperty commentStatus = new SimpleStringProperty("");
  final BooleanProperty commentLoaded = new SimpleBooleanProperty();
  final BooleanProperty exporting = new SimpleBooleanProperty();
  final MessageProperty message = new MessageProperty();

  /** The saved report, for as long as the message is about it. */
  final ObjectProperty<@Nullable Path> report = new SimpleObjectProperty<>();

  private final Records records;
  private final Background background;
  private final SessionRecord record;
  private final CommentDraft draft;

  ReviewViewModel(Records records, SessionRecord record, Background background) {
    this.records = records;
    this.record = record;
    this.background = background;
    draft = new CommentDraft(records, record.session().id());
    message.addListener((unused, old, now) -> report.set(null));
    comment.set(record.session().comment());
    comment.addListener(
        (unused, old, typed) -> {
          if (commentLoaded.get()) {
            save(typed);
          }
        });
    reloadComment();
  }

  /** The same session can be open on two screens, and neither may write over the other's words. */
  void reloadComment() {
    commentLoaded.set(false);
    background.call(draft::load, this::startEditing, message::error);
  }

  /** Holds nothing that a file system could take for a path. */
  String suggestedFileName() {
    LocalDate day = LocalDate.ofInstant(record.session().startedAt(), ZoneId.systemDefault());
    String number = record.patient().recordNumber().replaceAll("[^\\p{L}\\p{N}-]+", "_");
    return "CAEP-" + number + "-" + day + ".pdf";
  }

  void export(Path pdf) {
    exporting.set(true);
    message.info(Messages.of("exporting"));
    background.call(
        () -> {
          writeComment();
          SessionReport.write(stored(), records.clinicDetails(), pdf);
          records
              .audit()
              .note(Action.EXPORTED, record.patient().id(), record.session().id(), "PDF report");
          return pdf;
        },
        written -> {
          finishExport(Notice.Message.success(Messages.of("exported", written)));
          report.set(written);
        },
        why -> finishExport(Notice.Message.error(Messages.of("exportFailed", why))));
  }

  void openReport() {
    Path pdf = report.get();
    if (pdf != null) {
      Background.SHARED.call(
          () -> PdfViewer.open(pdf),
          opened -> {},
          why -> message.error(Messages.of("openFailed", pdf, why)));
    }
  }

  private void finishExport(Notice.Message outcome) {
    exporting.set(false);
    message.set(outcome);
  }

  private void startEditing(String storedComment) {
    comment.set(storedComment);

    commentLoaded.set(true);
  }

  /** No timer to wait for: whatever has been typed is already queued when the window closes. */
  private void save(String typed) {
    draft.type(typed);
    if (message.get().kind() != Notice.Kind.WARNING) {
      message.clear();
    }
    background.call(
        draft::write,
        clash ->
            clash.ifPresentOrElse(
                this::keepBoth, () -> commentStatus.set(Messages.of("commentSaved"))),
        why -> {
          commentStatus.set(Messages.of("commentUnsaved"));
          message.error(Messages.of("commentFailed", why));
        });
  }

  private void keepBoth(CommentDraft.Clash clash) {
    draft
        .combine(clash)
        .ifPresent(
            both -> {
              comment.set(both);
              save(both);
              message.warning(Messages.of("commentConflict"));
            });
  }

  private void writeComment() {
    if (draft.write().isPresent()) {
      throw new RecordsException(Messages.of("commentClash"));
    }
  }

  private SessionRecord stored() {
    return records.session(record.session().id());
  }
}

package org.hearken.app.ui.backup;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.backup.BackupFile;
import org.hearken.patients.backup.BackupSettings;
import org.hearken.patients.backup.BackupStatus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Backup tab: where backups go, how they stand, and those that there are. */
final class BackupView extends VBox {
  private static final List<Integer> KEEP_CHOICES = List.of(2, 3, 7, 14, 30);

  private final AutomaticBackup model;
  private final StringProperty folder = new SimpleStringProperty("");
  private final ObjectProperty<Integer> keep =
      new SimpleObjectProperty<>(BackupSettings.USUAL_KEEP);
  private final ObservableList<BackupFile> files = FXCollections.observableArrayList();
  private final Notice faults = new Notice();
  private final InvalidationListener follower = unused -> follow();
  private @Nullable BackupSettings shown;

  BackupView(AutomaticBackup model, boolean administrator) {
    super(12);
    this.model = model;
    setId("backup");
    setMaxWidth(740);
    getChildren().addAll(settings(administrator), backups());
    // Weak, because the tab is built again whenever another operator signs in.
    model.status.addListener(new WeakInvalidationListener(follower));
    follow();
  }

  private VBox settings(boolean administrator) {
    VBox howMany =
        Controls.field(
            Messages.of("keep"),
            Controls.choice("backup-keep", KEEP_CHOICES, keep, String::valueOf));
    HBox.setHgrow(howMany, Priority.NEVER);
    Button save =
        Controls.primary(
            "backup-save",
            Messages.of("save"),
            Feather.CHECK,
            () -> model.choose(folder.get(), keep.get()));
    save.disableProperty().bind(model.busy.or(folder.isEmpty()));
    HBox row =
        Controls.row(
            Controls.field(Messages.of("folder"), Controls.textField("backup-folder", folder)),
            Controls.button("backup-browse", Messages.of("browse"), Feather.FOLDER, this::browse),
            howMany,
            save);
    row.setAlignment(Pos.BOTTOM_LEFT);
    row.setDisable(!administrator);
    return Controls.card(
        Controls.label(Messages.of("where"), Styles.TEXT_BOLD),
        Controls.wrapped(Messages.of("explanation"), Styles.TEXT_MUTED),
        row,
        administrator
            ? Notice.following(model.refusal)
            : Notice.of(Notice.Kind.INFO, Messages.of("administratorOnly")));
  }

  private VBox backups() {
    Button now = Controls.button("backup-now", Messages.of("now"), Feather.SAVE, model::backUpNow);
    now.disableProperty().bind(model.busy.or(model.inSession));
    Label waiting = Controls.label(Messages.of("waiting"), Styles.TEXT_MUTED);
    Controls.showWhile(waiting, model.inSession);
    ProgressBar bar = new ProgressBar();
    bar.setPrefWidth(260);
    bar.progressProperty().bind(model.progress);
    HBox running = Controls.row(bar, Controls.label(Messages.of("running"), Styles.TEXT_MUTED));
    Controls.showWhile(running, model.progress.greaterThanOrEqualTo(0));
    Notice summary = Notice.following("backup-summary", model.summary);
    TableView<BackupFile> table = Tables.of("backup-files", Messages.of("backups"), files);
    table.setPlaceholder(Controls.label(Messages.of("none"), Styles.TEXT_MUTED));
    Tables.addColumn(
        table, Messages.of("column.taken"), 220, file -> Dates.dateAndTime(file.takenAt()));
    Tables.addColumn(
        table,
        Messages.of("column.size"),
        120,
        file -> Messages.of("size", Math.max(0.1, file.bytes() / 1e6)));
    Tables.addColumn(
        table, Messages.of("column.kind"), 300, file -> Messages.of("kind." + file.kind()));
    VBox card =
        Controls.card(
            Controls.row(
                Controls.label(Messages.of("backups"), Styles.TEXT_BOLD),
                Controls.spacer(),
                waiting,
                now),
            running,
            summary,
            faults,
            table);
    VBox.setVgrow(card, Priority.ALWAYS);
    return card;
  }

  private void follow() {
    BackupStatus status = model.status.get();
    if (status == null) {
      return;
    }
    files.setAll(status.files());
    boolean unlisted =
        status.state() == BackupStatus.State.RECORDINGS_AT_FAULT && status.faults().isEmpty();
    faults.show(
        Notice.Kind.WARNING,
        unlisted ? Messages.of("faults.ask") : BackupWording.faults(status.faults()));
    BackupSettings settings = status.settings();
    // Only on a change, or what is being typed would be replaced.
    if (settings != null && !settings.equals(shown)) {
      shown = settings;
      folder.set(settings.folder().toString());
      keep.set(settings.keep());
    }
  }

  private void browse() {
    FileDialogs.folder(this, Messages.of("folder"))
        .ifPresent(
            chosen -> {
              folder.set(chosen.toString());
              model.choose(folder.get(), keep.get());
            });
  }
}

package org.hearken.app.ui.backup;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.backup.Backups;
import org.hearken.patients.backup.RecordingFault;
import org.hearken.patients.backup.Restore;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Restores a backup on a computer that has no clinic yet. */
public final class RestoreView extends StackPane {
  private final Path dataFolder;
  private final Runnable done;
  private final TextField file = new TextField();
  private final TextField name = new TextField();
  private final TextField recoveryKey = new TextField();
  private final PasswordField password = new PasswordField();
  private final PasswordField again = new PasswordField();
  private final CheckBox recovering = new CheckBox(Messages.of("restore.useRecovery"));
  private final ProgressBar bar = new ProgressBar();
  private final Notice notice = new Notice();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final BooleanProperty restored = new SimpleBooleanProperty();

  /** Runs {@code done} once the clinic is in the folder, ready to be signed in to. */
  public RestoreView(Path dataFolder, Runnable done, Runnable back) {
    this.dataFolder = dataFolder;
    this.done = done;
    setId("restore");
    notice.setId("restore-notice");
    bar.setMaxWidth(Double.MAX_VALUE);
    Controls.showWhile(bar, busy);
    Button start =
        Controls.primary(
            "restore-start", Messages.of("restore.start"), Feather.DOWNLOAD, this::restore);
    start.setDefaultButton(true);
    HBox buttons =
        Controls.row(
            Controls.button("restore-back", Messages.of("restore.back"), Feather.ARROW_LEFT, back),
            Controls.spacer(),
            start);
    buttons.disableProperty().bind(busy.or(restored));
    Controls.showWhile(buttons, restored.not());
    Button proceed =
        Controls.primary(
            "restore-continue", Messages.of("restore.continue"), Feather.ARROW_RIGHT, done);
    Controls.showWhile(proceed, restored);
    VBox card =
        Controls.card(
            Controls.label(Messages.of("restore.title"), Styles.TITLE_3),
            Controls.wrapped(Messages.of("restore.explanation"), Styles.TEXT_MUTED),
            form(),
            bar,
            notice,
            buttons,
            proceed);
    card.setMaxSize(600, USE_PREF_SIZE);
    getChildren().add(card);
  }

  private VBox form() {
    file.setId("restore-file");
    name.setId("restore-name");
    recoveryKey.setId("restore-recovery-key");
    password.setId("restore-password");
    again.setId("restore-password-again");
    recovering.setId("restore-use-recovery");
    HBox fileRow =
        Controls.row(
            Controls.field(Messages.of("restore.file"), file),
            Controls.button("restore-browse", Messages.of("browse"), Feather.FOLDER, this::browse));
    fileRow.setAlignment(Pos.BOTTOM_LEFT);
    VBox keyField = Controls.field(Messages.of("restore.recoveryKey"), recoveryKey);
    VBox againField = Controls.field(Messages.of("restore.again"), again);
    Controls.showWhile(keyField, recovering.selectedProperty());
    Controls.showWhile(againField, recovering.selectedProperty());
    VBox passwordField = Controls.field(Messages.of("restore.password"), password);
    Label caption = (Label) passwordField.getChildren().get(0);
    caption
        .textProperty()
        .bind(
            Bindings.when(recovering.selectedProperty())
                .then(Messages.of("restore.newPassword"))
                .otherwise(Messages.of("restore.password")));
    password.accessibleTextProperty().bind(caption.textProperty());
    VBox form =
        new VBox(
            12,
            fileRow,
            recovering,
            keyField,
            Controls.field(Messages.of("restore.name"), name),
            Controls.row(passwordField, againField));
    form.disableProperty().bind(busy.or(restored));
    return form;
  }

  private void browse() {
    new FileDialogs(Messages.of("restore.kind"), Backups.EXTENSION)
        .open(this, Messages.of("restore.title"))
        .ifPresent(chosen -> file.setText(chosen.toString()));
  }

  private void restore() {
    String path = file.getText().strip();
    String operator = name.getText();
    String key = recoveryKey.getText();
    char[] secret = password.getText().toCharArray();
    boolean byKey = recovering.isSelected();
    if (path.isEmpty() || (byKey && !password.getText().equals(again.getText()))) {
      notice.show(
          Notice.Kind.ERROR, Messages.of(path.isEmpty() ? "restore.noFile" : "restore.mismatch"));
      return;
    }
    busy.set(true);
    bar.setProgress(0);
    notice.show(Notice.Kind.INFO, Messages.of("restore.running"));
    Background.SHARED.call(
        () -> {
          Restore restore =
              byKey
                  ? Restore.withRecoveryKey(Path.of(path), key, operator, secret)
                  : Restore.withPassword(Path.of(path), operator, secret);
          return restore.into(dataFolder, new ShownProgress(bar.progressProperty()));
        },
        this::finished,
        why -> {
          busy.set(false);
          notice.show(Notice.Kind.ERROR, why);
          password.requestFocus();
        });
  }

  private void finished(List<RecordingFault> faults) {
    busy.set(false);
    restored.set(true);
    List.of(password, again, recoveryKey).forEach(TextField::clear);
    if (faults.isEmpty()) {
      notice.clear();
      done.run();
    } else {
      notice.show(
          Notice.Kind.WARNING, Messages.of("restore.faults", "\n" + BackupWording.faults(faults)));
    }
  }
}

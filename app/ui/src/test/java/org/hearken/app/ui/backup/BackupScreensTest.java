package org.hearken.app.ui.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.app.ui.FxThread.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.ScreenRobot;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Theme;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class BackupScreensTest extends ScreenRobot {
  private static final String PASSWORD = "quiet booth morning";

  @TempDir Path folder;
  @TempDir Path target;
  @TempDir Path machine;

  @Test
  void aClinicIsWarnedUntilItIsBackedUpAndThenRestoredElsewhere() throws Exception {
    KeyRing.Created created = KeyRing.create(folder, "Admin", PASSWORD.toCharArray(), Cost.LOWEST);
    FxToolkit.registerPrimaryStage();
    StackPane root = new StackPane();
    Stage stage = WaitForAsyncUtils.asyncFx(() -> show(root)).get();
    try (Clinic clinic = Clinic.open(folder, created.access())) {
      backUp(clinic, root);
      Path file = clinic.backups().orElseThrow().list().get(0).path();
      AtomicBoolean done = new AtomicBoolean();
      interact(
          () ->
              root.getChildren().setAll(new RestoreView(machine, () -> done.set(true), () -> {})));
      fill("#restore-file", file.toString());
      fill("#restore-name", "Admin");
      fill("#restore-password", "not the password");
      fire("#restore-start");
      until(() -> !lookup("#restore-start").query().isDisabled());
      assertThat(notice("#restore-notice")).containsIgnoringCase("password");
      assertThat(machine).isEmptyDirectory();

      interact(() -> lookup("#restore-use-recovery").queryAs(CheckBox.class).fire());
      fill("#restore-recovery-key", created.recoveryKey());
      fill("#restore-password", PASSWORD);
      fire("#restore-start");
      assertThat(notice("#restore-notice")).contains("differ");
      fill("#restore-password-again", PASSWORD);
      fire("#restore-start");
      until(done::get);
      assertThat(KeyRing.exists(machine)).isTrue();
    } finally {
      interact(stage::close);
    }
  }

  private void backUp(Clinic clinic, StackPane root) throws Exception {
    AutomaticBackup backup =
        WaitForAsyncUtils.asyncFx(() -> new AutomaticBackup(clinic, () -> false)).get();
    try {
      interact(() -> root.getChildren().setAll(Controls.screen(backup.tab(), backup.warning())));
      until(() -> notice("#backup-warning").contains("not being backed up"));
      fill("#backup-folder", target.toString());
      fire("#backup-save");
      until(() -> notice("#backup-summary").contains("verified"));
      assertThat(notice("#backup-warning")).isEmpty();

      Path away = Files.move(target, machine.resolve("unplugged"));
      fire("#backup-now");
      until(() -> notice("#backup-warning").contains("cannot be reached"));
      Files.move(away, target);
    } finally {
      interact(backup::close);
      Background.SHARED.awaitFinished();
    }
  }

  private static Stage show(StackPane root) {
    Stage stage = new Stage();
    stage.setScene(new Scene(root, 1366, 768));
    Theme.applyTo(stage.getScene());
    stage.show();
    return stage;
  }

  private void fill(String id, String text) {
    interact(() -> lookup(id).queryAs(TextField.class).setText(text));
  }

  private void fire(String id) {
    interact(() -> lookup(id).queryAs(Button.class).fire());
  }

  private String notice(String id) {
    return lookup(id).queryAs(Notice.class).text();
  }
}

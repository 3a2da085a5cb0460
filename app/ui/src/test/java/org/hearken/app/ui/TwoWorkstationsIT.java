package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.stage.Stage;
import org.hearken.app.MadeUp;
import org.hearken.app.TestDatabase;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Role;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Two windows, each with its own data folder, and a real PostgreSQL server. */
class TwoWorkstationsIT {
  private static final String PASSWORD = "heron gravel lantern";

  @TempDir Path folder;
  private final TestDatabase database = new TestDatabase();
  private final Deque<Window> windows = new ArrayDeque<>();

  @AfterEach
  void quit() throws Exception {
    while (!windows.isEmpty()) {
      FxThread.onScreen(windows.pop()::close).get(60, TimeUnit.SECONDS);
    }
  }

  @Test
  void oneMovesTheOtherJoinsAndNeitherOverwritesTheOther() throws Exception {
    Path shared = folder.resolve("shared folder");
    Path data = folder.resolve("first");
    Access access =
        KeyRing.create(data, "First Operator", PASSWORD.toCharArray(), Cost.LOWEST).access();
    KeyRing.open(data).add(access, "Second Operator", Role.AUDIOLOGIST, PASSWORD.toCharArray());
    try (Clinic clinic = Clinic.open(data, access)) {
      clinic.records().add(MadeUp.patient("0042", "Alpha"));
      clinic.addDevice("Travelling unit", "cc3200://127.0.0.1");
      clinic
          .records()
          .equipment()
          .add("cc3200://127.0.0.1", SimulatedCalibration.of(Transducer.INSERT, List.of()));
    }

    Desk first = launch("first");
    first.signIn("First Operator", PASSWORD);
    move(first, shared);
    Desk second = launch("second");
    second.press("#door-join");
    second.fill("#shared-folder", folder.toString());
    second.press("#join");
    second.read("#join-notice", "not a clinic’s shared folder");
    second.fill("#shared-folder", "\"" + shared + "\" ");
    second.press("#join");
    second.ready("#sign-in");
    second.signIn("Second Operator", PASSWORD);
    editAtOnce(first, second);
    handOverTheUnit(first, second);
    quit();

    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
            .doesNotContain(database.login().password());
      }
    }

    database.changePassword();
    Path renamed = Files.move(shared, folder.resolve("renamed"));
    second = launch("second");
    second.press("#find-shared-folder");
    second.fill("#shared-folder", renamed.toString());
    second.press("#join");
    second.signIn("First Operator", PASSWORD);
    second.read("#open-failure", "refused the database user");
    second.press("#change-login");
    second.read("#server-user", database.login().user());
    second.fill("#server-password", database.login().password());
    second.press("#save-login");
    second.read("#patient-name", "Gamma");
  }

  private void move(Desk desk, Path shared) throws Exception {
    desk.openTab("server");
    desk.fill("#server-url", database.login().url());
    desk.fill("#server-user", database.login().user());
    desk.fill("#server-password", "wrong");
    desk.press("#move-clinic");
    desk.read("#server-notice", "full path");
    desk.fill("#shared-folder", shared.toString());
    desk.press("#move-clinic");
    desk.press("#confirm");
    desk.read("#server-notice", "refused the database user");
    desk.fill("#server-password", database.login().password());
    desk.press("#move-clinic");
    desk.press("#confirm");
    desk.read("#move-outcome", "now on the server");
    desk.press("#moved");
    desk.signIn("First Operator", PASSWORD);
    desk.openTab("server");
    desk.read("#server-connection", "encrypted with TLS");
    desk.press("#nav-patients");
  }

  private static void editAtOnce(Desk first, Desk second) throws Exception {
    first.press("#edit-patient");
    second.press("#edit-patient");
    first.fill("#family-name", "Beta");
    first.press("#save-patient");
    first.read("#patient-name", "Beta");
    second.fill("#family-name", "Gamma");
    second.press("#save-patient");
    second.read("#patient-form", "They saved Family name: “Beta”");
    second.read("#family-name", "Gamma");
    second.read("#patient-name", "Beta");

    second.press("#save-patient");
    second.read("#patient-name", "Gamma");
    first.press("#nav-settings");
    first.press("#nav-patients");
    first.read("#patient-name", "Gamma");
    assertThat(first.read("#patient-list", "Gamma")).doesNotContain("Beta");
  }

  private static void handOverTheUnit(Desk first, Desk second) throws Exception {
    first.press("#nav-equipment");
    first.read("#present-calibration", "In use");
    second.press("#nav-equipment");
    second.press("#take-over");
    second.read("#device-list", "No devices yet");
    ComboBox<?> devices = (ComboBox<?>) second.ready("#device-elsewhere");
    WaitForAsyncUtils.waitFor(
        WaitForAsyncUtils.asyncFx(() -> devices.getSelectionModel().selectFirst()));
    second.press("#confirm-take-over");
    second.read("#present-calibration", "In use");
    first.press("#nav-patients");
    first.press("#nav-equipment");
    first.read("#device-list", "No devices yet");
  }

  private Desk launch(String name) throws Exception {
    FxToolkit.registerPrimaryStage();
    Stage stage = FxThread.onScreen(Stage::new);
    windows.push(
        FxThread.onScreen(
            () ->
                Window.open(
                    stage, folder.resolve(name), false, 1, (owner, file) -> Optional.empty())));
    return new Desk(stage);
  }
}

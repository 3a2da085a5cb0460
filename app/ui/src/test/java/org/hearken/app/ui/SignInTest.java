package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearken.app.ui.FxThread.onScreen;
import static org.hearken.app.ui.FxThread.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.analysis.Decision;
import org.hearken.app.MadeUp;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.clinic.FirstStart;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.patients.Action;
import org.hearken.patients.AuditFilter;
import org.hearken.patients.Patient;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real clinic's window, with an emulated unit and a clock that the test moves. */
class SignInTest extends ScreenRobot {
  private static final String PASSWORD = "heron gravel lantern";
  private static final String OTHER_PASSWORD = "walnut ferry compass";

  @TempDir Path folder;
  private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
  private volatile Clinic clinic;
  private Window window;
  private Stage stage;

  @AfterEach
  void quit() throws Exception {
    boolean fault = onScreen(() -> find("#fault").isPresent());
    CompletableFuture<Void> closed = onScreen(window::close);
    closed.get(60, TimeUnit.SECONDS);
    assertThat(fault).as("an uncaught error").isFalse();
  }

  @Test
  void fromTheFirstStartThroughALockedRecordingToSigningInAgain() throws Exception {
    launch();
    fill("#clinic-name", "Made-up Clinic");
    fill("#operator-name", "First Operator");
    fill("#new-password", PASSWORD);
    press("#create-clinic");
    read("#first-start-notice", "differ");
    fill("#new-password-again", PASSWORD);
    press("#create-clinic");
    String key = read("#recovery-key", "-");
    press("#save-key");
    read("#recovery-notice", "Saved");
    try (PDDocument sheet = Loader.loadPDF(folder.resolve("key.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(sheet)).contains(key, "Made-up Clinic");
    }
    press("#key-kept");
    press("#key-done");
    read("#signed-in", "First Operator");
    openTab("clinic");
    read("#clinic-name", "Made-up Clinic");
    openTab("operators");
    press("#add-operator");
    fill("#operator-name", "Second Operator");
    typeNewPassword(OTHER_PASSWORD);
    press("#save-operator");
    read("#operators-notice", "Saved");

    try (Cc3200Emulator unit = Cc3200Emulator.builder(new ArtificialPatient(0, 1)).start()) {
      startRun(unit);
      lockWhileItPlays(unit);
      assertThat(onScreen(() -> visibleText(stage.getScene().getRoot())))
          .contains("STOP SOUND", "A session is open")
          .doesNotContain("Alpha", "0042");
      type(KeyCode.ESCAPE);
      Patient patient = clinic.records().search("0042", 1).get(0);
      WaitForAsyncUtils.waitFor(
          60,
          TimeUnit.SECONDS,
          () -> !clinic.records().history(patient.id()).get(0).runs().isEmpty());
      assertThat(clinic.records().history(patient.id()).get(0).runs().get(0).result().decision())
          .isEqualTo(Decision.INCONCLUSIVE);
      signIn("Second Operator", OTHER_PASSWORD);
      read("#signed-in", "Second Operator");
      assertThat(clinic.records().operator().name()).isEqualTo("Second Operator");
      assertThat(onScreen(() -> visibleText(stage.getScene().getRoot()))).contains("Alpha");
      openTab("audit");
      until(() -> visibleText(stage.getScene().getRoot()).contains("Added an operator"));
      assertThat(onScreen(() -> find("#settings-operators"))).isEmpty();
      lockHidesDropDownsAndSheets();
      quit();
    }

    launch();
    signIn("First Operator", PASSWORD);
    read("#patient-name", "Alpha");
    assertThat(clinic.records().audit().entries(AuditFilter.action(Action.SIGNED_IN), 1))
        .extracting(entry -> entry.operator().name())
        .containsExactly("First Operator");
    press("#lock");
    press("#forgot-password");
    fill("#typed-recovery-key", key);
    typeNewPassword(OTHER_PASSWORD);
    press("#recover");
    read("#patient-name", "Alpha");
  }

  @Test
  void startCutShortIsFinishedAtTheNextSignInWithANewKey() throws Exception {
    Path data = Files.createDirectories(folder.resolve("data"));
    String unseen =
        new FirstStart(data).begin("First Operator", PASSWORD.toCharArray()).recoveryKey();
    launch();
    while (onScreen(() -> find("#sign-in-wait").isEmpty())) {
      signIn("Nobody", "a wrong password");
      read("#sign-in-notice", "wrong");
    }
    signIn("First Operator", PASSWORD);
    String key = read("#recovery-key", "-");
    assertThat(KeyRing.open(data).unlock(key)).isNotNull();
    assertThatThrownBy(() -> KeyRing.open(data).unlock(unseen)).isInstanceOf(AccessException.class);
    quit();

    Files.delete(data.resolve(KeyRing.FILE_NAME));
    launch();
    read("#open-failure", "keys.json is missing");
  }

  private void startRun(Cc3200Emulator unit) throws Exception {
    String uri = "cc3200://127.0.0.1:" + unit.port() + "?listen=0";
    clinic.addDevice("Bench", uri);
    clinic.records().equipment().add(uri, SimulatedCalibration.of(Transducer.INSERT, List.of()));
    clinic.records().add(MadeUp.patient("0042", "Alpha"));
    press("#nav-patients");
    fill("#patient-search", "0042");
    read("#patient-name", "Alpha");
    press("#start-session");
    unit.setMode(UnitMode.IMPEDANCE);
    press("#connect");
    press("#accept-impedances");
    until(() -> find("#confirm").or(() -> find("#mode-single")).isPresent());
    interact(() -> find("#confirm").ifPresent(button -> ((Button) button).fire()));
    press("#mode-single");
    unit.setMode(UnitMode.RECORD);
    press("#start-run");
    ready("#pause-run");
  }

  /** A stalled machine looks like a quiet link and pauses the run, which is then resumed. */
  private void lockWhileItPlays(Cc3200Emulator unit) throws Exception {
    for (int attempt = 0; attempt < 5; attempt++) {
      now.updateAndGet(time -> time.plus(Duration.ofMinutes(10)));
      ready("#lock-screen");
      // Beyond the sound that the unit had queued before the lock.
      double drained = unit.tally().seconds() + 1;
      until(() -> unit.tally().seconds() > drained);
      long before = unit.tally().soundFrames();
      until(() -> unit.tally().soundFrames() > before || unit.tally().seconds() > drained + 5);
      if (unit.tally().soundFrames() > before) {
        return;
      }
      signIn("First Operator", PASSWORD);
      read("#record-advice", "The link is back");
      press("#pause-run");
    }
    throw new AssertionError("No sound was played behind the lock");
  }

  private void lockHidesDropDownsAndSheets() throws Exception {
    ComboBox<?> box = (ComboBox<?>) ready("#audit-action");
    interact(box::show);
    now.updateAndGet(time -> time.plus(Duration.ofMinutes(10)));
    ready("#lock-screen");
    assertThat(onScreen(() -> Stage.getWindows().stream().noneMatch(PopupWindow.class::isInstance)))
        .isTrue();
    interact(() -> Confirmation.ask(box, "About Alpha", "", "Yes", () -> {}));
    assertThat(onScreen(() -> visibleText(stage.getScene().getRoot()))).doesNotContain("Alpha");
    press("#stop-locked");
    read("#lock-status", "Sound stopped");
  }

  private void launch() throws Exception {
    FxToolkit.registerPrimaryStage();
    Path data = folder.resolve("data");
    stage = onScreen(Stage::new);
    window =
        onScreen(
            () ->
                Window.open(
                    stage,
                    data,
                    access -> {
                      clinic = Clinic.open(data, access);
                      return clinic;
                    },
                    now::get,
                    (owner, name) -> Optional.of(folder.resolve("key"))));
  }

  private void signIn(String name, String password) throws Exception {
    fill("#operator-name", name);
    fill("#password", password);
    press("#sign-in");
  }

  private void typeNewPassword(String password) throws Exception {
    fill("#new-password", password);
    fill("#new-password-again", password);
  }

  private void openTab(String name) throws Exception {
    press("#nav-settings");
    TabPane strip = (TabPane) ready("#settings");
    interact(
        () ->
            strip.getTabs().stream()
                .filter(tab -> tab.getId().equals("settings-" + name))
                .forEach(strip.getSelectionModel()::select));
  }

  private void press(String id) throws Exception {
    interact(((ButtonBase) ready(id))::fire);
  }

  private void fill(String id, String text) throws Exception {
    TextInputControl field = (TextInputControl) ready(id);
    interact(() -> field.setText(text));
  }

  private String read(String id, String awaited) throws Exception {
    until(() -> find(id).filter(node -> visibleText(node).contains(awaited)).isPresent());
    return onScreen(() -> visibleText(find(id).orElseThrow())).strip();
  }

  private Node ready(String id) throws Exception {
    until(() -> find(id).filter(node -> !node.isDisabled()).isPresent());
    return onScreen(() -> find(id).orElseThrow());
  }

  private Optional<Node> find(String id) {
    return stage.getScene().getRoot().lookupAll(id).stream().filter(SignInTest::shown).findFirst();
  }

  private static boolean shown(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }

  private static String visibleText(Node node) {
    if (!node.isVisible()) {
      return "";
    }
    if (node instanceof Text text) {
      return text.getText() + " ";
    }
    if (node instanceof TextInputControl field) {
      return field.getText() + " ";
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .map(SignInTest::visibleText)
            .collect(Collectors.joining())
        : "";
  }
}

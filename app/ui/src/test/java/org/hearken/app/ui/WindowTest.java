package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.app.ui.FxThread.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.cc3200.Tally;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.app.MadeUp;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class WindowTest extends ScreenRobot {
  @TempDir Path folder;
  private Window window;

  @AfterEach
  void close() throws Exception {
    closeRightAfter(() -> {});
  }

  private void closeRightAfter(Runnable lastAction) throws Exception {
    CompletableFuture.completedFuture(true)
        .thenComposeAsync(
            unused -> {
              lastAction.run();
              return window.close();
            },
            Platform::runLater)
        .get(60, TimeUnit.SECONDS);
  }

  @Test
  void folderThatCannotBeUsedIsExplainedAndCanBeTriedAgain() throws Exception {
    Path blocked = Files.createFile(folder.resolve("data"));
    open(blocked);
    assertThat(((Notice) await("#open-failure")).text()).contains(blocked.toString());
    Files.delete(blocked);
    clickOn("#retry");
    await("#patient-search");
    assertThat(lookup("#demo-mark").tryQuery()).isEmpty();
  }

  @Test
  void commentTypedJustBeforeClosingIsKept() throws Exception {
    SessionRecord record;
    try (Records records = Records.open(folder)) {
      Patient patient = MadeUp.patient("1", "Alpha");
      records.add(patient);
      record = MadeUp.session(records, patient, List.of(MadeUp.run(Ear.LEFT, 500, 60, 5, 40)));
    }
    open(folder);
    Node openSession = await("#open-session");
    until(() -> !openSession.isDisabled());
    clickOn(openSession);
    TextArea comment = (TextArea) await("#comment");
    until(comment::isEditable);
    clickOn(comment).type(KeyCode.TAB);
    assertThat(comment.getScene().getFocusOwner().getId()).isEqualTo("sign-session");
    closeRightAfter(() -> comment.appendText("Last words"));
    try (Records records = Records.open(folder)) {
      assertThat(records.session(record.session().id()).session().comment())
          .isEqualTo("Last words");
    }
  }

  @Test
  void escapeInADropDownAndAnUncaughtErrorEachStopTheSound() throws Exception {
    try (Cc3200Emulator unit = Cc3200Emulator.builder(new ArtificialPatient(5, 1)).start()) {
      try (Records records = Records.open(folder)) {
        records.equipment().addDevice("Bench", "cc3200://127.0.0.1:" + unit.port() + "?listen=0");
      }
      open(folder);
      clickOn(await("#nav-equipment"));
      ComboBox<?> coupler = (ComboBox<?>) await("#coupler");
      interact(() -> coupler.getSelectionModel().selectFirst());
      Button play = (Button) await("#play-right-1000");
      clickOn(play);
      Node confirm = await("#confirm");
      assertThat(unit.tally().toBoard()).isZero();
      clickOn(confirm);
      awaitTone(unit, play);
      clickOn(coupler);
      until(coupler::isShowing);
      type(KeyCode.ESCAPE);
      awaitSilence(unit);

      awaitTone(unit, play);
      new Thread(
              () -> {
                throw new ArithmeticException();
              })
          .start();
      awaitSilence(unit);
      assertThat(await("#fault").isVisible()).isTrue();
      until(() -> Files.readString(folder.resolve("errors-0.log")).contains("ArithmeticException"));
      assertThat(unit.tally().soundFrames()).as("less than one whole tone").isLessThan(29 * 16_000);
    }
  }

  /** Asks again if need be: on a busy machine the check of the mode switch can fail. */
  private static void awaitTone(Cc3200Emulator unit, Button play) throws TimeoutException {
    long before = unit.tally().soundFrames();
    until(
        () -> {
          if (play.getText().equals("Play")) {
            play.fire();
          }
          return unit.tally().soundFrames() > before + 16_000;
        });
  }

  /** Until the unit has played nothing for a second of its own time. */
  private static void awaitSilence(Cc3200Emulator unit) throws TimeoutException {
    AtomicReference<Tally> lastSound = new AtomicReference<>(unit.tally());
    until(
        () -> {
          Tally now = unit.tally();
          if (now.soundFrames() > lastSound.get().soundFrames()) {
            lastSound.set(now);
          }
          return now.seconds() > lastSound.get().seconds() + 1;
        });
  }

  private void open(Path data) throws Exception {
    FxToolkit.registerPrimaryStage();
    window =
        WaitForAsyncUtils.asyncFx(
                () ->
                    Window.openWithoutSignIn(
                        new Stage(),
                        data,
                        () -> Clinic.open(data),
                        (owner, name) -> Optional.empty()))
            .get();
  }

  private Node await(String id) throws TimeoutException {
    until(
        () ->
            lookup(id)
                .tryQuery()
                .filter(node -> node.getLayoutBounds().getWidth() > 0)
                .isPresent());
    return lookup(id).query();
  }
}

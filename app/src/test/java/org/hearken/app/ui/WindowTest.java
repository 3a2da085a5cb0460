package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class WindowTest extends FxRobot {
  @TempDir Path folder;
  private Window window;

  @AfterEach
  void close() throws Exception {
    WaitForAsyncUtils.asyncFx(window::close).get().get(60, TimeUnit.SECONDS);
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
    assertThat(comment.getScene().getFocusOwner().getId()).isEqualTo("export-pdf");
    WaitForAsyncUtils.asyncFx(
            () -> {
              comment.appendText("Last words");
              return window.close();
            })
        .get()
        .get(60, TimeUnit.SECONDS);
    try (Records records = Records.open(folder)) {
      assertThat(records.session(record.session().id()).session().comment())
          .isEqualTo("Last words");
    }
  }

  @Test
  void escapeIsSeenThroughAnOpenDropDownInADialog() throws Exception {
    open(folder);
    clickOn(await("#add-patient"));
    AtomicInteger presses = new AtomicInteger();
    EscapeKey escape = new EscapeKey(presses::incrementAndGet);
    interact(escape::watch);
    ComboBox<?> sex = (ComboBox<?>) await("#sex");
    clickOn(sex);
    until(sex::isShowing);
    type(KeyCode.ESCAPE);
    interact(escape::stopWatching);
    assertThat(presses).hasPositiveValue();
  }

  @Test
  void uncaughtErrorIsShownAndLogged() throws Exception {
    open(folder);
    await("#patient-search");
    Thread failing =
        new Thread(
            () -> {
              throw new ArithmeticException();
            });
    failing.start();
    failing.join();
    Notice fault = lookup("#fault").query();
    until(fault::isVisible);
    assertThat(folder.resolve("errors-0.log")).content().contains("ArithmeticException");
  }

  private void open(Path data) throws Exception {
    FxToolkit.registerPrimaryStage();
    window =
        WaitForAsyncUtils.asyncFx(
                () -> Window.open(new Stage(), data, false, 1, (owner, name) -> Optional.empty()))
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

  private static void until(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(
        60, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
  }
}

package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.hearken.app.DemoVisit;
import org.hearken.app.ui.ScreenRobot;
import org.hearken.app.ui.Window;
import org.hearken.app.ui.common.Notice;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** Someone at the window of a demo clinic, who waits for each thing before clicking on it. */
public final class Operator extends ScreenRobot {
  private final Path dataFolder;
  private final Path pdf;
  private Window window;
  private Stage stage;
  private final AtomicInteger clicks = new AtomicInteger();

  public Operator(Path dataFolder, Path pdf) {
    this.dataFolder = dataFolder;
    this.pdf = pdf;
  }

  public void launch() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    stage = onScreen(Stage::new);
    interact(
        () -> stage.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> clicks.incrementAndGet()));
    targetWindow(stage);
    window =
        onScreen(
            () ->
                Window.open(
                    stage, dataFolder, true, DemoVisit.SPEED, (owner, name) -> Optional.of(pdf)));
  }

  public void quit() throws Exception {
    onScreen(window::close).get(2, TimeUnit.MINUTES);
  }

  public void addPatient() {
    click("#add-patient");
    fill("#family-name", "Madeup");
    fill("#given-name", "Test");
    fill("#record-number", "0042");
    fill("#birth-date", "1980-02-03");
    click("#save-patient");
    read("#patient-name", "Madeup");
  }

  public void click(String id) {
    clickOn(ready(id), Motion.DIRECT);
  }

  /** How often the window has seen a mouse button go down. */
  int clicks() {
    return clicks.get();
  }

  Scene scene() {
    return stage.getScene();
  }

  /** Call it on the FX thread. */
  boolean focusIsOn(String id) {
    return find(id).filter(node -> node.equals(scene().getFocusOwner())).isPresent();
  }

  void fill(String id, String text) {
    TextInputControl field = (TextInputControl) ready(id);
    until(field::isEditable);
    interact(
        () -> {
          field.requestFocus();
          field.setText(text);
        });
  }

  /** Presses a key once the keyboard has come to this control by itself. */
  void pressOn(String id, KeyCode key) {
    Node control = ready(id);
    until(() -> control.equals(stage.getScene().getFocusOwner()));
    type(key);
  }

  /** Waits until the control's text holds one of these, and returns all of its text. */
  public String read(String id, String... awaited) {
    AtomicReference<String> seen = new AtomicReference<>();
    try {
      until(
          () -> {
            seen.set(find(id).map(Operator::text).orElse(null));
            return seen.get() != null
                && (awaited.length == 0 || Stream.of(awaited).anyMatch(seen.get()::contains));
          });
    } catch (AssertionError e) {
      throw new AssertionError(id + " says '" + seen + "', not " + List.of(awaited), e);
    }
    return seen.get();
  }

  /**
   * Waits for this advice. The demo's link is in lockstep, so any pause on the way is a false one.
   */
  void sitThrough(String advice) {
    until(
        () -> {
          assertThat(find("#pause-run").map(Operator::text))
              .as("the test paused")
              .isNotEqualTo(Optional.of("Resume"));
          return find("#record-advice").map(Operator::text).orElse("").contains(advice);
        });
  }

  /** Picks the item of a drop-down list whose name this is. */
  void choose(String id, String name) {
    ComboBox<?> list = (ComboBox<?>) ready(id);
    interact(
        () ->
            list.getSelectionModel()
                .select(list.getItems().stream().map(String::valueOf).toList().indexOf(name)));
  }

  void chooseRow(String tableId, int row) {
    TableView<?> table = (TableView<?>) ready(tableId);
    interact(() -> table.getSelectionModel().select(row));
  }

  /** The text of each cell. Call it on the FX thread, as {@link #until} does. */
  List<String> row(String tableId, int row) {
    TableView<?> table = (TableView<?>) find(tableId).orElseThrow();
    return table.getColumns().stream().map(each -> String.valueOf(each.getCellData(row))).toList();
  }

  public boolean sees(String id) {
    return onScreen(() -> find(id).isPresent());
  }

  public boolean canUse(String id) {
    return onScreen(() -> find(id).filter(node -> !node.isDisabled()).isPresent());
  }

  public Node ready(String id) {
    DemoVisit.await(() -> {}, () -> canUse(id));
    return onScreen(
        () -> {
          // A control that has only just appeared has no place on the screen until it is laid out.
          stage.getScene().getRoot().applyCss();
          stage.getScene().getRoot().layout();
          return find(id).orElseThrow();
        });
  }

  public void until(Callable<Boolean> condition) {
    DemoVisit.await(() -> {}, () -> onScreen(condition));
  }

  private Optional<Node> find(String id) {
    return Optional.ofNullable(stage.getScene().lookup(id)).filter(Node::isVisible);
  }

  private static String text(Node node) {
    if (node instanceof Notice notice) {
      return notice.text();
    }
    return node instanceof TextInputControl field ? field.getText() : ((Labeled) node).getText();
  }

  static <T> T onScreen(Callable<T> work) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
  }
}

package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.geom.PickRay;
import com.sun.javafx.scene.NodeHelper;
import com.sun.javafx.scene.input.PickResultChooser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every step and page, from the smallest window to the size at which it opens. */
class WindowSizeTest extends AtTheDemo {
  /** What a title bar and borders take of a window on Windows 11, the most of the three systems. */
  private static final Dimension2D FRAME = new Dimension2D(16, 39);

  /** A screen smaller than the least window lowers the limit to its own size. */
  private static final List<Dimension2D> SMALL_SCREENS =
      List.of(new Dimension2D(1008, 560), new Dimension2D(784, 440));

  private static final String HUM =
      "Mains hum of 48 µV at 50 Hz. It reaches the result. Move the leads away from mains cables,"
          + " plait them together, and run the computer and the loudspeaker from their batteries."
          + " Also: radio pulses, muscle activity.";

  private final List<String> faults = new ArrayList<>();
  private List<Dimension2D> sizes;

  @BeforeEach
  void chooseSizes() {
    operator.ready("#add-patient");
    Stage stage = (Stage) operator.scene().getWindow();
    sizes =
        List.of(
            new Dimension2D(1366, 730),
            new Dimension2D(1340, 641),
            new Dimension2D(1240, 680),
            new Dimension2D(
                stage.getMinWidth() - FRAME.getWidth(), stage.getMinHeight() - FRAME.getHeight()));
    // So that the scene can be given the size that a frame would leave it.
    operator.interact(
        () -> {
          stage.setMinWidth(0);
          stage.setMinHeight(0);
        });
  }

  @AfterEach
  void nothingWasClipped() {
    assertThat(faults).isEmpty();
  }

  @Test
  void stopSoundIsWholeAndTakesTheClickAtEverySize() {
    operator.addPatient();
    press("#start-session");
    press("#connect");
    press("#accept-impedances");
    press("#demo-speed-1");
    press("#start-audiogram");
    operator.read("#record-advice", "Recording.");
    press("#demo-pull-link");
    operator.read("#record-advice", "Nothing recorded is lost");
    show("#interference-notice", HUM);
    stopSoundTakesTheClick();
    press("#enlarge");
    operator.ready("#large-traces");
    stopSoundTakesTheClick();
  }

  @Test
  void escapeStopsTheSoundFromTheLargeView() {
    operator.addPatient();
    press("#start-session");
    press("#connect");
    press("#accept-impedances");
    press("#demo-speed-1");
    press("#mode-single");
    press("#start-run");
    operator.until(() -> operator.focusIsOn("#pause-run"));
    press("#enlarge");
    operator.read("#large-description", "sweep");
    look("large view");
    operator.pressOn("#large-traces", KeyCode.ESCAPE);
    operator.read("#large-description", "Inconclusive");
    press("#to-review");
    press("#review-waveforms");
    press("#review-enlarge");
    operator.read("#large-description", "Inconclusive");
    look("large view in review");
    press("#review-shrink");
    operator.ready("#review-enlarge");
  }

  private void stopSoundTakesTheClick() {
    Button stop = (Button) operator.ready("#stop-sound");

    for (Dimension2D size : Stream.concat(sizes.stream(), SMALL_SCREENS.stream()).toList()) {
      resize(size);
      Bounds scene = new BoundingBox(0, 0, size.getWidth(), size.getHeight());
      operator.interact(
          () -> {
            Bounds button = stop.localToScene(stop.getLayoutBounds());
            assertThat(scene.contains(button)).as("%s inside %s", button, size).isTrue();
            assertThat(Clipping.whole(stop)).as("whole at %s", size).isTrue();
            assertThat(Clipping.cornersAndCentre(stop))
                .as("reached at %s", size)
                .allMatch(point -> pointerReaches(stop, point));
          });
    }
  }

  @Test
  void nothingIsClippedInAnyStepOrMode() {
    operator.click("#add-patient");
    operator.fill("#family-name", "Madeup-Withaverylongname de la Double-Barrelled Example");
    operator.fill("#given-name", "Test Second Third Fourth");
    operator.fill("#record-number", "0042-0000-0000-0042");
    operator.fill("#birth-date", "1980-02-03");
    look("new patient");
    press("#save-patient");
    operator.read("#patient-name", "Madeup");
    look("patient");
    press("#start-session");
    operator.ready("#connect");
    look("set up");
    press("#connect");
    operator.ready("#accept-impedances");
    look("impedance");
    press("#accept-impedances");
    press("#demo-speed-1");
    for (String mode : List.of("audiogram", "aided", "single")) {
      press("#mode-" + mode);
      look(mode + " idle");
      press("#start-" + (mode.equals("single") ? "run" : mode));
      operator.read("#run-accepted", "1", "2", "3");
      look(mode + " running");
      press("#demo-pull-link");
      operator.read("#record-advice", "Nothing recorded is lost");
      look(mode + " paused");
      show("#interference-notice", HUM);
      look(mode + " paused with interference", true);
      show("#interference-notice", "");
      press("#demo-pull-link");
      press("#stop-sound");
      operator.ready("#to-review");
      look(mode + " stopped");
    }
    press("#to-review");
    operator.ready("#export-pdf");
    look("review");
    press("#review-waveforms");
    look("review waveforms");
    press("#nav-patients");
    operator.ready("#open-session");
    look("patient with a session");
    press("#open-session");
    operator.ready("#move-session");
    look("past session");
  }

  @Test
  void nothingIsClippedOnTheOtherPages() {
    for (String page : List.of("patients", "session", "equipment", "settings")) {
      press("#nav-" + page);
      look(page);
      List<Node> strips =
          Operator.onScreen(() -> List.copyOf(operator.scene().getRoot().lookupAll(".tab-pane")));
      for (Node strip : strips) {
        TabPane tabs = (TabPane) strip;
        for (int i = 1; i < tabs.getTabs().size(); i++) {
          int tab = i;
          operator.interact(() -> tabs.getSelectionModel().select(tab));
          look(page + " tab " + tab);
        }
      }
    }
  }

  private void look(String state) {
    look(state, false);
  }

  /** Lays the scene's root out at each size, which is much quicker than drawing it at each. */
  private void look(String state, boolean mayScroll) {
    Scene scene = operator.scene();
    operator.interactNoWait(
        () -> {
          for (Dimension2D size : sizes) {
            layOut(size.getWidth(), size.getHeight());
            String where = state + " at " + size.getWidth() + ", ";
            Clipping.in(scene).forEach(fault -> faults.add(where + fault));
            if (!mayScroll && Clipping.scrolls(scene)) {
              faults.add(where + "the screen scrolls");
            }
          }
          layOut(scene.getWidth(), scene.getHeight());
        });
  }

  /** A new width can change styles, and those the layout. */
  private void layOut(double width, double height) {
    Parent root = operator.scene().getRoot();
    root.resize(width, height);
    for (int pass = 0; pass < 3; pass++) {
      root.applyCss();
      root.layout();
    }
  }

  /** Asks JavaFX what it asks itself on a click. Moving a robot's pointer takes far longer. */
  private boolean pointerReaches(Node wanted, Point2D inScene) {
    PickRay ray = new PickRay(inScene.getX(), inScene.getY(), 1, -1e9, 1e9);
    PickResultChooser chooser = new PickResultChooser();
    NodeHelper.pickNode(operator.scene().getRoot(), ray, chooser);
    return Stream.iterate(chooser.getIntersectedNode(), Objects::nonNull, Node::getParent)
        .anyMatch(wanted::equals);
  }

  /** The test's windows have no frame, so the stage is as large as its scene. */
  private void resize(Dimension2D size) {
    Scene scene = operator.scene();
    Stage stage = (Stage) scene.getWindow();
    operator.interactNoWait(
        () -> {
          stage.setX(0);
          stage.setY(0);
          stage.setWidth(size.getWidth());
          stage.setHeight(size.getHeight());
        });
    operator.until(
        () -> scene.getWidth() == size.getWidth() && scene.getHeight() == size.getHeight());
    operator.interact(() -> layOut(size.getWidth(), size.getHeight()));
  }

  private void press(String id) {
    operator.interactNoWait(((ButtonBase) operator.ready(id))::fire);
  }

  /** The demo's signal is clean, so the notice is given its words by hand. */
  private void show(String id, String words) {
    operator.interact(
        () -> {
          Node notice = operator.scene().lookup(id);
          notice.visibleProperty().unbind();
          notice.managedProperty().unbind();
          notice.setVisible(!words.isEmpty());
          notice.setManaged(!words.isEmpty());
          ((Label) notice.lookup(".label")).setText(words);
        });
  }
}

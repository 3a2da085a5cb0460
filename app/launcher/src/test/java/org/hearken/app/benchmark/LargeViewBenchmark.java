package org.hearken.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.app.MadeUp;
import org.hearken.app.ui.common.Theme;
import org.hearken.app.ui.plot.LargeView;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.slf4j.LoggerFactory;
import org.testfx.api.FxToolkit;

/** The large view of a full level series, with a key pressed in every frame. */
final class LargeViewBenchmark {
  /** Each of these but the cursor's has every curve drawn again. */
  private static final List<KeyCode> KEYS =
      List.of(
          KeyCode.EQUALS,
          KeyCode.PAGE_UP,
          KeyCode.RIGHT,
          KeyCode.DOWN,
          KeyCode.MINUS,
          KeyCode.PAGE_DOWN,
          KeyCode.LEFT);

  private LargeViewBenchmark() {}

  public static void main(String[] args) {
    // JavaFX's threads would keep the JVM alive.
    int exit = 1;
    try {
      FxToolkit.registerPrimaryStage();
      FrameRateBenchmark.measure(FxToolkit.setupStage(LargeViewBenchmark::show).getScene());
      exit = 0;
    } catch (Exception e) {
      LoggerFactory.getLogger(LargeViewBenchmark.class).error("The view could not be timed", e);
    }
    System.exit(exit);
  }

  private static void show(Stage stage) {
    List<Run> runs = new ArrayList<>();
    for (Ear ear : Ear.SIDES) {
      for (int step = 0; step < 6; step++) {
        runs.add(MadeUp.run(ear, 1000, 20 + 10 * step, step, 60));
      }
    }
    LargeView view = new LargeView(Caep.ADULT.band());
    view.show(runs, List.of());
    Scene scene = new Scene(new StackPane(view), 1160, 560);
    Theme.applyTo(scene);
    stage.setScene(scene);
    stage.show();
    Node traces = view.lookup("#large-traces");
    new AnimationTimer() {
      private int frame;

      @Override
      public void handle(long now) {
        KeyCode key = KEYS.get(frame++ % KEYS.size());
        traces.fireEvent(
            new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
      }
    }.start();
  }
}

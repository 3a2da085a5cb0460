package org.hearken.app.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.hearken.analysis.RunResult;
import org.hearken.app.MadeUp;
import org.hearken.app.ui.common.Theme;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class WaveformStackTest extends ApplicationTest {
  private WaveformStack stack;

  @Override
  public void start(Stage stage) {
    stack = new WaveformStack();
    Scene scene = new Scene(new StackPane(stack), 750, 400);
    Theme.applyTo(scene);
    stage.setScene(scene);
    stage.show();
  }

  @Test
  void liveRunIsInViewAmongFortyAndShowsNoOutcomeYet() {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      runs.add(
          MadeUp.run(
              i % 2 == 0 ? Ear.RIGHT : Ear.LEFT,
              500 << (i / 10),
              80 - 10 * (i / 2 % 5),
              4 - i / 2 % 5,
              40));
    }
    for (int hz : List.of(2000, 4000, 500)) {
      RunResult soFar = MadeUp.run(Ear.LEFT, hz, 20, 0, 12).result();
      interact(
          () -> {
            stack.show(
                runs,
                new WaveformStack.Live(
                    new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, hz, new DbHl(20), null), soFar));
            stack.applyCss();
            stack.layout();
          });
      Node row = stack.lookup(".live-row");
      Bounds live = row.localToScene(row.getLayoutBounds());
      assertThat(live.getMinY()).isNotNegative();
      assertThat(live.getMaxY()).isLessThan(400);
      assertThat(row.getParent().getAccessibleText()).endsWith("20 dB HL, In progress");
      assertThat(stack.lookupAll(".trace")).hasSize(41);
    }
  }
}

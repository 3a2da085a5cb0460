package org.hearken.app.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.app.MadeUp;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.ui.common.Theme;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class LargeViewTest extends ApplicationTest {
  private final List<Run> runs =
      List.of(
          MadeUp.run(Ear.LEFT, 1000, 60, 4, 40), MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40),
          MadeUp.run(Ear.RIGHT, 1000, 40, 3, 40), MadeUp.run(Ear.RIGHT, 1000, 40, 2, 30),
          MadeUp.run(Ear.RIGHT, 1000, 20, 0, 90), MadeUp.run(Ear.LEFT, 2000, 60, 4, 40));
  private LargeView view;

  @Override
  public void start(Stage stage) {
    view = new LargeView(Caep.ADULT.band());
    Scene scene = new Scene(new StackPane(view), 1000, 520);
    Theme.applyTo(scene);
    stage.setScene(scene);
    stage.show();
    // Twice before a pulse, which is when writing to a data set would freeze ChartFX.
    view.show(runs.subList(0, 2), List.of());
    view.layout();
    view.show(runs, List.of());
    view.layout();
    view.focusTraces();
  }

  @Test
  void keyboardReadsTheCurvesAndAFilterChangesNoOutcomeOrSize() {
    keys(KeyCode.P, KeyCode.P);
    String n1 =
        String.format(
            Locale.ROOT, "Cursor: 100 ms, −%.2f µV", -runs.get(1).result().average().uv().get(300));
    assertThat(text("#large-reading")).isEqualTo(n1);
    String described = text("#large-description");
    assertThat(described).startsWith("Right ear, 1 kHz, 60 dB HL, Present, 40 sweeps, N1–P2 10.");
    assertThat(left("#large-right-ear")).isLessThan(left("#large-left-ear"));

    interactNoWait(() -> lookup("#large-lowPass").queryComboBox().getSelectionModel().selectLast());
    assertThat(text("#large-reading")).endsWith("(filtered)").doesNotStartWith(n1);
    assertThat(text("#large-help")).contains("display only");
    assertThat(text("#large-description")).isEqualTo(described);

    keys(KeyCode.HOME, KeyCode.EQUALS, KeyCode.EQUALS, KeyCode.PAGE_UP);
    assertThat(text("#large-reading")).isEqualTo(n1);
    keys(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.DOWN);
    assertThat(text("#large-reading")).startsWith("Cursor: 101 ms");
    assertThat(text("#large-description")).contains("40 dB HL, Present, 30 sweeps");
    interactNoWait(() -> lookup("#large-showing").queryComboBox().getSelectionModel().select(1));

    interactNoWait(() -> lookup("#large-showing").queryComboBox().getSelectionModel().selectLast());
    assertThat(text("#large-help")).startsWith("Each point");
    assertThat(view.lookup("#large-right-ear").lookupAll(".peak-dot"))
        .as("three latencies and a size, at two levels")
        .hasSize(8)
        .allMatch(dot -> dot.getLayoutBounds().getMinY() > 0)
        .anyMatch(dot -> dot.getLayoutBounds().getMinY() > 200);
  }

  @Test
  void zoomKeepsTheCursorInViewAndALiveRunIsNoRepeat() {
    LargeViewModel model = new LargeViewModel();
    Run first = runs.get(1);
    model.show(
        List.of(
            Trace.of(first),
            Trace.of(runs.get(2)),
            Trace.of(runs.get(3)),
            Trace.live(first.stimulus(), first.result())));
    assertThat(model.shown.get()).extracting(LargeViewModel.Shown::row).containsExactly(0, 1, 2, 2);
    WaveformRange whole = model.range.get();
    model.zoom(4);
    model.gain(2);
    model.cursorTo(400);
    WaveformRange near = model.range.get();
    assertThat(near.endMs() - near.startMs())
        .isCloseTo((whole.endMs() - whole.startMs()) / 4, within(1e-6));
    assertThat(near.endMs()).isCloseTo(400, within(1e-6));
    assertThat(near.uv()).isCloseTo(whole.uv() / 2, within(1e-6));
    model.reset();
    assertThat(model.range.get()).isEqualTo(whole);
  }

  /** The robot waits after each key, which would take most of this test's time. */
  private void keys(KeyCode... codes) {
    for (KeyCode code : codes) {
      interactNoWait(
          () ->
              view.getScene()
                  .getFocusOwner()
                  .fireEvent(
                      new KeyEvent(
                          KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false)));
    }
  }

  private String text(String id) {
    interactNoWait(view::layout);
    return lookup(id).queryLabeled().getText();
  }

  private double left(String id) {
    return view.lookup(id).localToScene(0, 0).getX();
  }
}

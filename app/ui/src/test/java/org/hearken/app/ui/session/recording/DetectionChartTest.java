package org.hearken.app.ui.session.recording;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.dataset.DataSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.hearken.analysis.Look;
import org.hearken.app.ui.common.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class DetectionChartTest {
  @Test
  void theTemplateTestIsDrawnWithItsOwnBoundary() throws Exception {
    FxToolkit.registerPrimaryStage();
    List<DataSet> drawn =
        WaitForAsyncUtils.asyncFx(
                () -> {
                  DetectionChart chart = new DetectionChart(120);
                  chart.show(List.of(new Look(20, 0.1, 0.0001, 0.001, 0.01)));
                  return chart.drawn();
                })
            .get();

    assertThat(drawn).map(set -> set.get(DataSet.DIM_Y, 0)).containsExactly(-4.0, -1.0, -2.0, -3.0);
  }

  /** Writing to an attached data set at this moment is what freezes ChartFX. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void newLooksBetweenAttachingAndThePulseDoNotFreezeTheWindow() throws Exception {
    FxToolkit.registerPrimaryStage();
    Look first = new Look(20, 0.1, 0.01);
    DetectionChart chart =
        WaitForAsyncUtils.asyncFx(
                () -> {
                  DetectionChart made = new DetectionChart(120);
                  made.show(List.of(first));
                  Stage stage = new Stage();
                  stage.setScene(new Scene(made, 300, 200));
                  // ChartFX's stylesheet needs colours that only Hearken's defines.
                  Theme.applyTo(stage.getScene());
                  stage.show();
                  made.show(List.of(first, new Look(30, 0.001, 0.01), new Look(40, 0, 0.01)));
                  stage.hide();
                  return made;
                })
            .get();

    DataSet p = chart.drawn().get(1);
    assertThat(IntStream.range(0, p.getDataCount()).mapToObj(i -> p.get(DataSet.DIM_Y, i)))
        .containsExactly(-1.0, -3.0, -5.0);
  }
}

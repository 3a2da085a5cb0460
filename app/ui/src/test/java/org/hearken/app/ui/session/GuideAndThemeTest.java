package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.junit.jupiter.api.Test;

class GuideAndThemeTest extends AtTheDemo {
  @Test
  void f1OpensAtTheStepAndLeavesBothWaysToStopTheSound() {
    operator.fill("#patient-search", "0001");
    operator.read("#patient-name", "Adult");
    glanceAt("Finding the patient");
    operator.click("#start-session");
    glanceAt("1. Set up");
    operator.click("#connect");
    operator.ready("#accept-impedances");
    glanceAt("2. Impedance");
    operator.click("#accept-impedances");
    operator.ready("#start-audiogram");
    operator.interact(((ToggleButton) operator.ready("#demo-speed-1"))::fire);

    operator.click("#start-audiogram");
    operator.read("#run-accepted", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    assertThat(operator.clicks()).as("clicks from the chosen patient to a sweep").isBetween(1, 4);
    stopFromTheGuide(() -> operator.type(KeyCode.ESCAPE));
    operator.click("#start-audiogram");
    stopFromTheGuide(() -> operator.click("#stop-sound"));

    // The audiogram must not reach over the side bar, unseen, and take its clicks.
    assertThat(
            Operator.onScreen(
                () -> operator.scene().lookup("#session").getBoundsInLocal().getMinX()))
        .isGreaterThan(-10);
    operator.click("#nav-patients");
    operator.ready("#patient-search");
  }

  @Test
  void theDarkThemeAppliesAtOnceKeepsTheEarsColoursAndIsRemembered() throws Exception {
    assertThat(colour("-color-bg-default").getBrightness()).isGreaterThan(0.9);
    operator.click("#dark-theme");
    Color ground = colour("-color-bg-default");
    assertThat(ground.getBrightness()).isLessThan(0.15);
    assertThat((colour("-color-right-ear").getHue() + 180) % 360).isCloseTo(180, within(15.0));
    assertThat(colour("-color-left-ear").getHue()).isCloseTo(220, within(20.0));
    for (String ink : List.of("right-ear", "left-ear", "fg-default", "fg-muted")) {
      assertThat(contrast(colour("-color-" + ink), ground)).as(ink).isGreaterThan(4.5);
    }
    for (String tint : List.of("accent", "success", "warning", "danger")) {
      assertThat(contrast(colour("-color-" + tint + "-fg"), colour("-color-" + tint + "-subtle")))
          .as(tint)
          .isGreaterThan(4.5);
    }
    assertThat(contrast(idlePromptColour("#patient-search"), ground)).isGreaterThan(3);

    operator.quit();
    operator.launch();
    assertThat(colour("-color-bg-default")).isEqualTo(ground);
    operator.click("#dark-theme");
    assertThat(colour("-color-bg-default").getBrightness()).isGreaterThan(0.9);
  }

  private void stopFromTheGuide(Runnable stop) {
    operator.until(() -> operator.scene().lookup("#start-audiogram").isDisabled());
    openAt("3. Record");
    assertThat(bounds("#guide").intersects(bounds("#stop-sound"))).isFalse();
    assertThat(operator.canUse("#start-audiogram")).as("the test has ended").isFalse();
    stop.run();
    // In real time the audiogram would outlast this wait many times over.
    operator.ready("#start-audiogram");
  }

  private void glanceAt(String heading) {
    openAt(heading);
    operator.type(KeyCode.F1);
    assertThat(operator.sees("#guide")).isFalse();
  }

  private void openAt(String heading) {
    operator.type(KeyCode.F1);
    operator.ready(".guide-page");
    Node title =
        Operator.onScreen(
            () ->
                operator.scene().getRoot().lookupAll(".heading-2").stream()
                    .filter(
                        node ->
                            ((Text) ((TextFlow) node).getChildren().get(0))
                                .getText()
                                .equals(heading))
                    .findFirst()
                    .orElseThrow());
    assertThat(Operator.onScreen(() -> title.localToScene(0, 0).getY()))
        .isCloseTo(bounds("#guide-text").getMinY(), within(8.0));
  }

  private Bounds bounds(String id) {
    Node node = operator.ready(id);
    return Operator.onScreen(() -> node.localToScene(node.getLayoutBounds()));
  }

  private Color colour(String name) {
    Pane workspace = (Pane) operator.ready("#workspace");
    return Operator.onScreen(
        () -> {
          Shape swatch = new Text();
          swatch.setStyle("-fx-fill: " + name);
          workspace.getChildren().add(swatch);
          swatch.applyCss();
          Color fill = (Color) swatch.getFill();
          workspace.getChildren().remove(swatch);
          return fill;
        });
  }

  private Color idlePromptColour(String id) {
    TextField field = (TextField) operator.ready(id);
    return Operator.onScreen(
        () -> {
          operator.scene().getRoot().requestFocus();
          field.applyCss();
          return field.lookupAll(".text").stream()
              .map(Text.class::cast)
              .filter(text -> text.getText().equals(field.getPromptText()))
              .map(text -> (Color) text.getFill())
              .findFirst()
              .orElseThrow();
        });
  }

  /** WCAG 2's ratio, of which small text needs 4.5. */
  private static double contrast(Color light, Color dark) {
    return (luminance(light) + 0.05) / (luminance(dark) + 0.05);
  }

  private static double luminance(Color colour) {
    DoubleUnaryOperator linear = c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
    return 0.2126 * linear.applyAsDouble(colour.getRed())
        + 0.7152 * linear.applyAsDouble(colour.getGreen())
        + 0.0722 * linear.applyAsDouble(colour.getBlue());
  }
}

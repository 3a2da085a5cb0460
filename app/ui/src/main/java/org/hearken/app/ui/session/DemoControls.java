package org.hearken.app.ui.session;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.hearken.app.session.SimulatedUnit;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.stimulus.text.Messages;

/** What only a simulated unit can do: run fast, and lose its link on request. */
final class DemoControls extends HBox {

  DemoControls(SimulatedUnit unit) {
    getStyleClass().add("demo-controls");
    // None is chosen until the operator overrides the speed that the demo was started with.
    ObjectProperty<Integer> speed = new SimpleObjectProperty<>();
    speed.addListener((unused, old, times) -> unit.emulator().setSpeed(times));
    SegmentedButton speedChoice =
        Segments.of(
            "demo-speed", List.of(1, 5, 20), speed, times -> Messages.of("demo.times", times));
    speedChoice
        .getButtons()
        .forEach(button -> button.setAccessibleText(Messages.of("demo.speed", button.getText())));
    ToggleButton pull = new ToggleButton(Messages.of("demo.pull"));
    pull.setId("demo-pull-link");
    pull.selectedProperty()
        .addListener(
            (unused, was, pulled) -> {
              unit.emulator().setLinkUp(!pulled);
              pull.setText(Messages.of(pulled ? "demo.restore" : "demo.pull"));
            });
    setMinWidth(USE_PREF_SIZE);
    setMaxHeight(USE_PREF_SIZE);
    getChildren().addAll(Controls.label(Messages.of("demo"), "caption"), speedChoice, pull);
  }
}

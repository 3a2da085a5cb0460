package org.hearken.app.ui.session.impedance;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.hearken.app.session.SimulatedUnit;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.stimulus.text.Messages;

/** Loosens the simulated patient's electrodes, to show what the step does about it. */
final class DemoContacts extends VBox {
  private enum Contact {
    FIRM(3),
    FAIR(7),
    LOOSE(18),
    OFF(1000);

    private final double kOhm;

    Contact(double kOhm) {
      this.kOhm = kOhm;
    }
  }

  private final ObjectProperty<Contact> active = new SimpleObjectProperty<>(Contact.FIRM);
  private final ObjectProperty<Contact> reference = new SimpleObjectProperty<>(Contact.FIRM);

  DemoContacts(SimulatedUnit unit) {
    getStyleClass().add("demo-controls");
    for (ObjectProperty<Contact> electrode : List.of(active, reference)) {
      electrode.addListener(
          (unused, old, now) ->
              unit.emulator().setImpedances(active.get().kOhm, reference.get().kOhm));
    }
    getChildren()
        .addAll(
            Controls.label(Messages.of("demo"), "caption"),
            row("active", active),
            row("reference", reference));
  }

  private static HBox row(String name, ObjectProperty<Contact> contact) {
    String place = Messages.of("demo." + name);
    SegmentedButton choice =
        Segments.of(
            "demo-" + name,
            List.of(Contact.values()),
            contact,
            each -> Messages.of("demo." + each));
    choice
        .getButtons()
        .forEach(each -> each.setAccessibleText(Messages.of("demo.choice", place, each.getText())));
    return Controls.row(new Label(place), Controls.spacer(), choice);
  }
}

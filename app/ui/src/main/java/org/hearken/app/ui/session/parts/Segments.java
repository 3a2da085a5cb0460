package org.hearken.app.ui.session.parts;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;

/**
 * A choice with every option in view. It is used where sound may play, because an open drop-down
 * list would take the Esc key for itself.
 */
public final class Segments {
  private Segments() {}

  /** Each button's id is {@code id}, a hyphen and its option in lower case. */
  public static <T> SegmentedButton of(
      String id, List<T> options, ObjectProperty<T> chosen, Function<T, String> wording) {
    SegmentedButton segments = new SegmentedButton();
    segments.setId(id);
    segments.setFocusTraversable(false);
    segments.setMinWidth(Region.USE_PREF_SIZE);
    for (T option : options) {
      ToggleButton button = new Segment(wording.apply(option));
      button.setId(id + "-" + option.toString().toLowerCase(Locale.ROOT));
      segments.getButtons().add(button);
      button.setSelected(option.equals(chosen.get()));
      // Not the action: the arrow keys select a neighbour without firing it.
      button
          .selectedProperty()
          .addListener(
              (unused, was, selected) -> {
                if (selected) {
                  chosen.set(option);
                }
              });
      chosen.addListener((unused, old, now) -> button.setSelected(option.equals(now)));
    }
    return segments;
  }

  /** Pressing the chosen one again leaves it chosen. */
  private static final class Segment extends ToggleButton {
    Segment(String text) {
      super(text);
    }

    @Override
    public void fire() {
      if (!isSelected()) {
        super.fire();
      }
    }
  }
}

package org.hearken.app.ui.session.parts;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A choice of any number of options, with every option in view. */
public final class Toggles {
  private Toggles() {}

  /** Each button's id is {@code id}, a hyphen and its option's letters and digits. */
  public static <T> HBox of(
      String id, List<T> options, ObservableSet<T> chosen, Function<T, String> wording) {
    HBox row = new HBox();
    row.setId(id);
    row.getStyleClass().add("toggles");
    row.setMinWidth(Region.USE_PREF_SIZE);
    for (T option : options) {
      ToggleButton button = new ToggleButton(wording.apply(option));
      button.setMnemonicParsing(false);
      button.setId(id + "-" + option.toString().replaceAll("\\W", "").toLowerCase(Locale.ROOT));
      button.setSelected(chosen.contains(option));
      button
          .selectedProperty()
          .addListener(
              (unused, was, selected) -> {
                if (selected) {
                  chosen.add(option);
                } else {
                  chosen.remove(option);
                }
              });
      chosen.addListener((InvalidationListener) set -> button.setSelected(chosen.contains(option)));
      row.getChildren().add(button);
    }
    return row;
  }
}

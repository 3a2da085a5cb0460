package org.hearken.app.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;

/** A strip of tabs with no contents of its own: the screen shows whatever is chosen. */
public final class Tabs {
  private Tabs() {}

  /** Each tab's id is the strip's, a hyphen and the option's name in lower case. */
  public static <T extends Enum<T>> TabPane of(
      String id, List<T> options, ObjectProperty<T> chosen, Function<T, String> wording) {
    TabPane strip = new TabPane();
    strip.setId(id);
    strip.getStyleClass().add(Styles.DENSE);
    strip.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    strip.setMinHeight(Region.USE_PREF_SIZE);
    for (T option : options) {
      Tab tab = new Tab(wording.apply(option));
      tab.setId(id + "-" + option.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      strip.getTabs().add(tab);
    }
    strip.getSelectionModel().select(options.indexOf(chosen.get()));
    strip
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener((unused, old, now) -> chosen.set(options.get(now.intValue())));
    return strip;
  }
}

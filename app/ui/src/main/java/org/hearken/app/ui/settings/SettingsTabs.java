package org.hearken.app.ui.settings;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;

/** A strip of tabs above the chosen one's page. A page is made when it is first opened. */
final class SettingsTabs extends VBox {
  private final TabPane strip = new TabPane();
  private final Map<String, Node> pages = new HashMap<>();

  SettingsTabs() {
    super(12);
    strip.setId("settings");
    strip.getStyleClass().add(Styles.DENSE);
    strip.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    strip.setMinHeight(USE_PREF_SIZE);
    // On the screen's grey, the theme's white strip needs a panel around it.
    VBox panel = Controls.card(strip);
    panel.getStyleClass().add("tab-panel");
    getChildren().add(panel);
    setVgrow(this, Priority.ALWAYS);
  }

  /** The tab's id is "settings-" and this name. */
  void add(String name, String title, Supplier<? extends Node> page) {
    Tab tab = new Tab(title);
    tab.setId("settings-" + name);
    tab.selectedProperty()
        .addListener(
            (unused, old, selected) -> {
              if (selected) {
                show(pages.computeIfAbsent(name, key -> page.get()));
              }
            });
    strip.getTabs().add(tab);
  }

  private void show(Node page) {
    setVgrow(page, Priority.ALWAYS);
    getChildren().remove(1, getChildren().size());
    getChildren().add(page);
  }
}

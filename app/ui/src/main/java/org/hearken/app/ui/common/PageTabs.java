package org.hearken.app.ui.common;

import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of tabs, of which one is always open. Each does its own showing. */
public final class PageTabs extends HBox {
  private final ToggleGroup group = new ToggleGroup();

  public PageTabs() {
    super(2);
    getStyleClass().add("page-tabs");
    setMinWidth(USE_PREF_SIZE);
  }

  public ToggleButton add(String id, String text, Runnable opened) {
    ToggleButton tab =
        new ToggleButton(text) {
          @Override
          public void fire() {
            setSelected(true);
          }
        };
    tab.setId(id);
    tab.setToggleGroup(group);
    tab.selectedProperty()
        .addListener(
            (unused, old, selected) -> {
              if (selected) {
                opened.run();
              }
            });
    getChildren().add(tab);
    return tab;
  }
}

package org.hearken.app.ui.session;

import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.hearken.acquisition.LinkHealth;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The link's state in words, with whatever it has lost. */
final class LinkIndicator extends Label {

  private final FontIcon icon = new FontIcon(Feather.WIFI);

  LinkIndicator(ObservableValue<@Nullable LinkHealth> link) {
    setId("link-health");
    getStyleClass().add("link-health");
    setGraphic(icon);
    setWrapText(true);
    setMaxHeight(42);
    link.subscribe(
        health -> {
          if (health != null) {
            show(health);
          }
        });
  }

  static String words(LinkHealth health) {
    String words = Messages.of("link." + health.state(), health.lost());
    if (health.corrupt() > 0) {
      words = Messages.of("link.corrupt", words, health.corrupt());
    }
    if (health.overflowed() > 0) {
      words = Messages.of("link.overflowed", words, health.overflowed());
    }
    return health.foreign() > 0 ? Messages.of("link.foreign", words, health.foreign()) : words;
  }

  private void show(LinkHealth health) {
    setText(words(health));
    icon.setIconCode(health.state() == LinkHealth.State.QUIET ? Feather.WIFI_OFF : Feather.WIFI);
    for (LinkHealth.State state : LinkHealth.State.values()) {
      pseudoClassStateChanged(
          PseudoClass.getPseudoClass(state.name().toLowerCase(Locale.ROOT)),
          state == health.state());
    }
  }
}

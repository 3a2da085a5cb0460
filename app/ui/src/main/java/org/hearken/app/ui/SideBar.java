package org.hearken.app.ui;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The way between the screens, and who is signed in or the demo clinic's mark. */
final class SideBar extends VBox {
  static final KeyCombination LOCK_KEY =
      new KeyCodeCombination(KeyCode.L, KeyCombination.SHORTCUT_DOWN);

  private final Map<Page, ToggleButton> buttons = new EnumMap<>(Page.class);

  private final Region gap = Controls.spacer();
  private final Button stop = new Button(Messages.of("escape"));

  SideBar(boolean demo, Consumer<Page> go, Runnable stopSound) {
    getStyleClass().add("side-bar");
    // In front, so that nothing which overhangs a screen can take a click meant for Stop.
    setViewOrder(-1);
    Label brand = Controls.label(Messages.of("name"), "brand");
    brand.setGraphic(new Logo(28));
    getChildren().add(brand);
    for (Page page : Page.values()) {
      ToggleButton button = new ToggleButton(Messages.of("page." + page), new FontIcon(icon(page)));
      button.setId("nav-" + page.name().toLowerCase(Locale.ROOT));
      button.setMaxWidth(Double.MAX_VALUE);
      button.setTooltip(new Tooltip(Workspace.shortcut(page).getDisplayText()));
      button.setOnAction(event -> go.accept(page));
      buttons.put(page, button);
      getChildren().add(button);
    }
    getChildren().add(gap);
    if (demo) {
      VBox mark =
          new VBox(
              Controls.label(Messages.of("demo"), Styles.TEXT_BOLD, Styles.WARNING),
              Controls.wrapped(Messages.of("demoText"), "caption"));
      mark.setId("demo-mark");
      mark.getStyleClass().add("demo-mark");
      getChildren().add(mark);
    }
    stop.setId("stop-any-sound");
    stop.setMaxWidth(Double.MAX_VALUE);
    stop.getStyleClass().add(Styles.SMALL);
    stop.setOnAction(event -> stopSound.run());
    setMargin(stop, new Insets(6, 0, 0, 0));
    getChildren().add(stop);
  }

  void showOperator(ObservableValue<Operator> operator, Runnable lock) {
    Label name = Controls.wrapped("", Styles.TEXT_BOLD);
    name.setId("signed-in");
    name.textProperty().bind(operator.map(Operator::name));
    Label role = Controls.label("", "caption");
    role.textProperty().bind(operator.map(one -> Messages.of("role." + one.role())));
    Button button = Controls.button("lock", Messages.of("lock"), Feather.LOCK, lock);
    button.setMaxWidth(Double.MAX_VALUE);
    button.getStyleClass().add(Styles.SMALL);
    button.setTooltip(new Tooltip(LOCK_KEY.getDisplayText()));
    getChildren().add(getChildren().indexOf(stop), new VBox(4, name, role, button));
  }

  /** Both are wanted in mid-session, so they are here and not under Settings. */
  void offer(Runnable guide, BooleanProperty dark) {
    Button help = Controls.button("open-guide", Messages.of("guide"), Feather.HELP_CIRCLE, guide);
    help.setMaxWidth(Double.MAX_VALUE);
    CheckBox theme = Controls.tick("dark-theme", Messages.of("dark"), dark);
    getChildren().addAll(getChildren().indexOf(gap) + 1, List.of(help, theme));
  }

  void setNarrow(boolean narrow) {
    pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), narrow);
  }

  void select(Page chosen) {
    buttons.forEach((page, button) -> button.setSelected(page == chosen));
    // A run goes on behind the other screens. The Session screen has a button of its own.
    stop.setVisible(chosen != Page.SESSION);
  }

  private static Feather icon(Page page) {
    return switch (page) {
      case PATIENTS -> Feather.USERS;
      case SESSION -> Feather.ACTIVITY;
      case EQUIPMENT -> Feather.HEADPHONES;
      case SETTINGS -> Feather.SETTINGS;
    };
  }
}

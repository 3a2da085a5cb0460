package org.hearken.app.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls that every screen uses, made the same way each time. */
public final class Controls {
  private Controls() {}

  public static Label label(String text, String... styleClasses) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** A label that takes more lines sooner than lose its end. */
  public static Label wrapped(String text, String... styleClasses) {
    Label label = label(text, styleClasses);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** For words of any length, such as a name. Where they are cut short, pointing shows them all. */
  public static Label shortened(String text, String... styleClasses) {
    Label label = label(text, styleClasses);
    label.setTooltip(new Tooltip(text));
    return label;
  }

  public static Label badge(String text, String... styleClasses) {
    Label badge = label(text, styleClasses);
    badge.getStyleClass().add("badge");
    badge.setMinWidth(Region.USE_PREF_SIZE);
    return badge;
  }

  /** A dialog's button, which has no icon and is given its action once the dialog is shown. */
  public static Button button(String id, String text) {
    Button button = new Button(text);
    button.setId(id);
    return button;
  }

  public static Button button(String id, String text, Feather icon, Runnable action) {
    Button button = new Button(text, new FontIcon(icon));
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** The one obvious next step of a screen. */
  public static Button primary(String id, String text, Feather icon, Runnable action) {
    Button button = button(id, text, icon, action);
    button.getStyleClass().add(Styles.ACCENT);
    return button;
  }

  /** One button for both, so that the keyboard's focus stays on it from start to stop. */
  public static Button startStop(
      String id,
      ObservableValue<Boolean> running,
      String startText,
      Runnable start,
      String stopText,
      Runnable stop) {
    Button button = primary(id, "", Feather.PLAY, () -> (running.getValue() ? stop : start).run());
    button.textProperty().bind(running.map(on -> on ? stopText : startText));
    button
        .graphicProperty()
        .bind(running.map(on -> new FontIcon(on ? Feather.SQUARE : Feather.PLAY)));
    return button;
  }

  public static CheckBox tick(String id, String text, Property<Boolean> ticked) {
    CheckBox box = new CheckBox(text);
    box.setId(id);
    box.selectedProperty().bindBidirectional(ticked);
    return box;
  }

  public static TextField textField(String id, StringProperty text) {
    TextField field = new TextField();
    field.setId(id);
    field.textProperty().bindBidirectional(text);
    return field;
  }

  /** Tab leaves the box, where it would otherwise be typed and trap the keyboard. */
  public static TextArea textArea(String id, StringProperty text, int lines) {
    TextArea area = new TextArea();
    area.setId(id);
    area.setWrapText(true);
    area.setPrefRowCount(lines);
    area.setMinHeight(Region.USE_PREF_SIZE);
    area.textProperty().bindBidirectional(text);
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
            key.consume();
            area.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        });
    return area;
  }

  public static <T> ComboBox<T> choice(
      String id, List<T> options, ObjectProperty<T> chosen, Function<T, String> wording) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
    box.setId(id);
    box.setMaxWidth(Double.MAX_VALUE);
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T option) {
            return option == null ? "" : wording.apply(option);
          }

          @Override
          public T fromString(String text) {
            throw new UnsupportedOperationException("The box is not editable");
          }
        });
    box.valueProperty().bindBidirectional(chosen);
    return box;
  }

  /** A control under its caption, which is also what a screen reader says. */
  public static VBox field(String caption, Node control) {
    Label label = label(caption, "caption");
    label.setLabelFor(control);
    control.setAccessibleText(caption);
    VBox field = new VBox(4, label, control);
    HBox.setHgrow(field, Priority.ALWAYS);
    return field;
  }

  public static HBox row(Node... children) {
    HBox row = new HBox(10, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  public static VBox screen(Node... children) {
    VBox screen = new VBox(children);
    screen.getStyleClass().add("screen");
    return screen;
  }

  public static VBox card(Node... children) {
    VBox card = new VBox(children);
    card.getStyleClass().add("panel");
    return card;
  }

  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    VBox.setVgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** What an empty list shows: what is missing, and what to do about it. */
  public static VBox empty(Feather icon, String title, String advice) {
    VBox empty =
        new VBox(
            new FontIcon(icon),
            wrapped(title, Styles.TEXT_BOLD),
            wrapped(advice, Styles.TEXT_MUTED));
    empty.getStyleClass().add("empty-state");
    return empty;
  }

  /** The node takes no room while it is hidden. */
  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
  }
}

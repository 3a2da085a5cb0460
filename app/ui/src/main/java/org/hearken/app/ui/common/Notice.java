package org.hearken.app.ui.common;

import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A message in the flow of a screen. It takes no room while it has nothing to say. */
public final class Notice extends HBox {
  /** Each kind has an icon as well as a colour. */
  public enum Kind {
    INFO,
    SUCCESS,
    WARNING,
    ERROR
  }

  /** What a view model has to say. */
  public record Message(Kind kind, String text) {
    public static final Message NONE = info("");

    public static Message info(String text) {
      return new Message(Kind.INFO, text);
    }

    public static Message success(String text) {
      return new Message(Kind.SUCCESS, text);
    }

    public static Message warning(String text) {
      return new Message(Kind.WARNING, text);
    }

    public static Message error(String text) {
      return new Message(Kind.ERROR, text);
    }
  }

  private final ObjectProperty<Message> message = new SimpleObjectProperty<>(Message.NONE);
  private final FontIcon icon = new FontIcon();
  private final Label label = Controls.wrapped("");

  public Notice() {
    getStyleClass().add("notice");
    HBox.setHgrow(label, Priority.ALWAYS);
    label.setMaxWidth(Double.MAX_VALUE);
    getChildren().addAll(icon, label);
    setMinHeight(USE_PREF_SIZE);
    Controls.showWhile(this, Bindings.createBooleanBinding(() -> !text().isEmpty(), message));
    message.addListener((unused, old, now) -> display(now));
  }

  /** A notice that always shows a view model's message. */
  public static Notice following(ObservableValue<Message> source) {
    Notice notice = new Notice();
    notice.message.bind(source);
    return notice;
  }

  public static Notice following(String id, ObservableValue<Message> source) {
    Notice notice = following(source);
    notice.setId(id);
    return notice;
  }

  public static Notice of(Kind kind, String text) {
    Notice notice = new Notice();
    notice.show(kind, text);
    return notice;
  }

  public void show(Kind kind, String text) {
    message.set(new Message(kind, text));
  }

  public void clear() {
    message.set(Message.NONE);
  }

  public String text() {
    return message.get().text();
  }

  private void display(Message now) {
    label.setText(now.text());
    for (Kind kind : Kind.values()) {
      pseudoClassStateChanged(
          PseudoClass.getPseudoClass(kind.name().toLowerCase(Locale.ROOT)), kind == now.kind());
    }
    icon.setIconCode(
        switch (now.kind()) {
          case INFO -> Feather.INFO;
          case SUCCESS -> Feather.CHECK_CIRCLE;
          case WARNING -> Feather.ALERT_TRIANGLE;
          case ERROR -> Feather.ALERT_OCTAGON;
        });
  }
}

package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;

/** What every form here shares: one job at a time in the background, and what it had to say. */
final class Form {
  final BooleanProperty busy = new SimpleBooleanProperty();
  final Notice notice = new Notice();

  Form(String noticeId) {
    notice.setId(noticeId);
  }

  static PasswordField password(String id) {
    PasswordField field = new PasswordField();
    field.setId(id);
    return field;
  }

  static TextField text(String id) {
    return Controls.textField(id, new SimpleStringProperty(""));
  }

  static Hyperlink link(String id, String text, Runnable action) {
    Hyperlink link = new Hyperlink(text);
    link.setId(id);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** A panel for the middle of an otherwise empty window. */
  static VBox panel(double width, Node... children) {
    VBox panel = Controls.card(children);
    panel.setStyle("-fx-padding: 24; -fx-spacing: 12");
    panel.setPrefWidth(width);
    panel.setMaxSize(width, Region.USE_PREF_SIZE);
    return panel;
  }

  /** A panel that has the window to itself, with one step forward and a way back. */
  VBox step(
      double width, String titleKey, String textKey, Node fields, Button forward, Runnable back) {
    return panel(
        width,
        Controls.label(Messages.of(titleKey), Styles.TITLE_3),
        Controls.wrapped(Messages.of(textKey), Styles.TEXT_MUTED),
        fields,
        notice,
        Controls.row(
            forward, progress(), Controls.spacer(), link("back", Messages.of("back"), back)));
  }

  Node progress() {
    ProgressBar progress = new ProgressBar(0);
    progress.setAccessibleText(Messages.of("working"));
    // A hidden bar would go on animating.
    progress.progressProperty().bind(busy.map(now -> now ? -1 : 0));
    Controls.showWhile(progress, busy);
    return progress;
  }

  <T> void submit(Callable<T> work, Consumer<T> done) {
    if (busy.get()) {
      return;
    }
    busy.set(true);
    notice.clear();
    Background.SHARED.call(
        work,
        result -> {
          busy.set(false);
          done.accept(result);
        },
        why -> {
          busy.set(false);
          refuse(why);
        });
  }

  void run(Runnable work, Runnable done) {
    submit(Executors.callable(work, true), unused -> done.run());
  }

  void refuse(String why) {
    notice.show(Notice.Kind.ERROR, why);
  }

  void confirm(String what) {
    notice.show(Notice.Kind.SUCCESS, what);
  }
}

package org.hearken.app.ui;

import static org.hearken.app.ui.FxThread.onScreen;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.testfx.util.WaitForAsyncUtils;

/** Works one window by its controls' ids, waiting for each to be shown. */
record Desk(Stage stage) {
  void signIn(String name, String password) throws Exception {
    ready("#sign-in");
    fill("#operator-name", name);
    fill("#password", password);
    press("#sign-in");
  }

  void openTab(String name) throws Exception {
    press("#nav-settings");
    TabPane strip = (TabPane) ready("#settings");
    act(
        () ->
            strip.getTabs().stream()
                .filter(tab -> tab.getId().equals("settings-" + name))
                .forEach(strip.getSelectionModel()::select));
  }

  void press(String id) throws Exception {
    until(
        () -> {
          Optional<Node> button = find(id).filter(node -> !node.isDisabled());
          button.ifPresent(node -> ((ButtonBase) node).fire());
          return button.isPresent();
        });
  }

  void fill(String id, String text) throws Exception {
    TextInputControl field = (TextInputControl) ready(id);
    act(() -> field.setText(text));
  }

  String read(String id, String awaited) throws Exception {
    until(() -> find(id).filter(node -> visibleText(node).contains(awaited)).isPresent());
    return onScreen(() -> visibleText(find(id).orElseThrow())).strip();
  }

  Node ready(String id) throws Exception {
    until(() -> find(id).filter(node -> !node.isDisabled()).isPresent());
    return onScreen(() -> find(id).orElseThrow());
  }

  private Optional<Node> find(String id) {
    return stage.getScene().getRoot().lookupAll(id).stream()
        .filter(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
        .findFirst();
  }

  private static String visibleText(Node node) {
    if (!node.isVisible()) {
      return "";
    }
    if (node instanceof Text text) {
      return text.getText() + " ";
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .map(Desk::visibleText)
            .collect(Collectors.joining())
        : "";
  }

  private void until(Callable<Boolean> condition) throws TimeoutException {
    try {
      FxThread.until(condition);
    } catch (TimeoutException e) {
      throw new AssertionError(
          "The window shows: " + onScreen(() -> visibleText(stage.getScene().getRoot())), e);
    }
  }

  private static void act(Runnable work) {
    WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
  }
}

package org.hearken.installer;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.stage.Window;
import org.hearken.app.ui.common.Notice;

/** Somebody at the window, who waits for each control before using it. */
record Visitor(Consumer<Node> pointer) {
  private static final long PATIENCE_MS = 600_000;
  private static final long POLL_MS = 100;

  /** From the demo's patient list, through one run, to pressing Export PDF. */
  void runDemoSession() throws InterruptedException {
    ListView<?> patients =
        (ListView<?>) await("patient-list", node -> !((ListView<?>) node).getItems().isEmpty());
    Platform.runLater(patients.getSelectionModel()::selectFirst);
    for (String id :
        List.of("start-session", "connect", "accept-impedances", "mode-single", "start-run")) {
      click(id);
    }
    await("run-outcome", node -> ((Labeled) node).getText().matches("Present|Absent|Inconclusive"));
    click("to-review");
    click("export-pdf");
  }

  void awaitExport() throws InterruptedException {
    await("review-notice", node -> ((Notice) node).text().contains(".pdf"));
  }

  void click(String id) throws InterruptedException {
    pointer.accept(await(id, node -> true));
  }

  void type(String id, String text) throws InterruptedException {
    TextInputControl field = (TextInputControl) await(id, node -> true);
    Platform.runLater(() -> field.setText(text));
  }

  Node await(String id, Predicate<Node> ready) throws InterruptedException {
    for (long waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
      Optional<Node> found = onScreen(() -> find(id).filter(ready));
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(POLL_MS);
    }
    throw new IllegalStateException("The window never showed #" + id + " as expected");
  }

  static <T> T onScreen(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  private static Optional<Node> find(String id) {
    return Window.getWindows().stream()
        .flatMap(window -> Stream.ofNullable(window.getScene().lookup("#" + id)))
        .filter(
            node -> node.isVisible() && !node.isDisabled() && node.getLayoutBounds().getWidth() > 0)
        .findFirst();
  }
}

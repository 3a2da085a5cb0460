package org.hearken.installer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * The window's part of {@code installer/check}. As an agent in the installed program it only finds
 * where the controls are: xdotool clicks them, and answers the desktop's own Save dialog.
 */
public final class WindowCheck {
  private WindowCheck() {}

  /** Takes the path of the PDF to save. */
  public static void premain(String pdf) {
    Thread thread = new Thread(() -> visit(pdf));
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (unused, failure) -> {
          System.err.println("The window check failed: " + failure);
          Runtime.getRuntime().halt(1);
        });
    thread.start();
  }

  private static void visit(String pdf) {
    try {
      xdotool("search", "--sync", "--onlyvisible", "--name", "Hearken");
      Visitor visitor = new Visitor(WindowCheck::click);
      visitor.runDemoSession();
      xdotool("search", "--sync", "--onlyvisible", "--name", "^Save", "windowfocus", "--sync");
      xdotool("sleep", "2", "key", "ctrl+a", "type", pdf);
      xdotool("sleep", "2", "key", "Return");
      visitor.awaitExport();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    // Xvfb has no window manager, and so no Close button.
    Platform.runLater(
        () ->
            List.copyOf(Window.getWindows())
                .forEach(
                    window ->
                        window.fireEvent(
                            new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST))));
  }

  private static void click(Node node) {
    // A screen that has just appeared may still be settling.
    xdotool("sleep", "1");
    Bounds place = Visitor.onScreen(() -> node.localToScreen(node.getLayoutBounds()));
    xdotool(
        "mousemove",
        "" + Math.round(place.getCenterX()),
        "" + Math.round(place.getCenterY()),
        "click",
        "1");
  }

  private static void xdotool(String... arguments) {
    List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
    try {
      if (new ProcessBuilder(command).start().onExit().join().exitValue() != 0) {
        throw new IOException(command + " failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

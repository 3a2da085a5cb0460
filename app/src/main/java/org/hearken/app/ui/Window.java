package org.hearken.app.ui;

import static org.hearken.app.ui.Workspace.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.app.ui.common.Theme;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The main window, from opening a clinic to closing it. However it ends, the sound ends first. */
public final class Window {
  private static final Logger LOG = LoggerFactory.getLogger(Window.class);
  private static final double WIDTH = 1366;
  private static final double HEIGHT = 730;

  private final Stage stage;
  private final Path dataFolder;
  private final Supplier<Clinic> openClinic;
  private final BorderPane frame = new BorderPane();
  private final Notice fault = new Notice();
  private final EscapeKey escape = new EscapeKey(this::stopSound);
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread.@Nullable UncaughtExceptionHandler formerHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  private volatile @Nullable Clinic clinic;
  private volatile @Nullable ErrorLog log;
  private @Nullable Workspace workspace;
  private boolean closing;

  private Window(Stage stage, Path dataFolder, Supplier<Clinic> openClinic) {
    this.stage = stage;
    this.dataFolder = dataFolder;
    this.openClinic = openClinic;
  }

  /** Starts JavaFX, and returns once the window and the clinic are closed. */
  public static void launch(Path dataFolder, boolean demo, double speed) {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    Platform.startup(() -> started.complete(true));
    Platform.setImplicitExit(false);
    try {
      started
          .thenComposeAsync(
              unused -> open(new Stage(), dataFolder, demo, speed, SaveChooser.NATIVE).closed,
              Platform::runLater)
          .join();
    } finally {
      Platform.exit();
    }
  }

  /** Shows the window on a stage, and opens the clinic in the background. Call on the FX thread. */
  public static Window open(
      Stage stage, Path dataFolder, boolean demo, double speed, SaveChooser chooser) {
    Window window =
        new Window(
            stage,
            dataFolder,
            () -> demo ? Clinic.openDemo(dataFolder, speed) : Clinic.open(dataFolder));
    stage.setTitle(TEXT.get(demo ? "demoTitle" : "name"));
    window.show(chooser);
    window.load();
    return window;
  }

  /**
   * Call on the FX thread. The result completes when everything is saved and the window is gone.
   */
  public CompletableFuture<Void> close() {
    if (!closing) {
      closing = true;
      try {
        if (workspace != null) {
          workspace.close();
        }
      } finally {
        frame.setCenter(Splash.busy(TEXT.get("closing")));
        new Thread(this::closeClinic, "hearken-closing").start();
      }
    }
    return closed;
  }

  private void show(SaveChooser chooser) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            new StackPane(frame),
            Math.min(WIDTH, screen.getWidth()),
            Math.min(HEIGHT, screen.getHeight()));
    Theme.applyTo(scene);
    chooser.installIn(scene);
    fault.setId("fault");
    fault
        .getChildren()
        .add(Controls.button("dismiss-fault", TEXT.get("dismiss"), Feather.X, fault::clear));
    BorderPane.setMargin(fault, new Insets(8));
    frame.setTop(fault);
    frame.setMinSize(0, 0);
    stage.setScene(scene);
    stage.setMinWidth(Math.min(1240, screen.getWidth()));
    stage.setMinHeight(Math.min(680, screen.getHeight()));
    stage.getIcons().setAll(Logo.image());
    stage.setOnCloseRequest(
        request -> {
          request.consume();
          quit();
        });
    escape.watch();
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> failSilent(error));
    stage.show();
  }

  private void load() {
    frame.setCenter(Splash.busy(TEXT.get("opening")));
    Background.IN_ORDER.call(
        () -> {
          startLog();
          Clinic opened = openClinic.get();
          clinic = opened;
          return opened;
        },
        this::enter,
        why -> frame.setCenter(Splash.failed(dataFolder, why, this::load, this::quit)));
  }

  private void startLog() {
    try {
      if (log == null) {
        log = new ErrorLog(dataFolder);
      }
    } catch (IOException e) {
      // Opening the clinic comes next, and tells the operator what is wrong with the folder.
      LOG.warn("The error log could not be opened", e);
    }
  }

  private void enter(Clinic opened) {
    if (!closing) {
      Workspace entered = new Workspace(opened);
      workspace = entered;
      frame.setCenter(entered);
      entered.show(Page.PATIENTS);
    }
  }

  private void stopSound() {
    if (workspace != null && !closing) {
      workspace.stopSound();
    }
  }

  private void failSilent(Throwable error) {
    Platform.runLater(
        () -> {
          try {
            stopSound();
            fault.show(Notice.Kind.ERROR, TEXT.get("fault"));
          } catch (RuntimeException e) {
            // Thrown on, it would come straight back here.
            LOG.error("The sound could not be stopped", e);
            fault.show(Notice.Kind.ERROR, TEXT.get("faultWithSound"));
          }
        });
    LOG.error("Uncaught error", error);
  }

  private void quit() {
    CompletableFuture<Void> unused = close();
  }

  private void closeClinic() {
    Background.SHARED.awaitFinished();
    Background.IN_ORDER.awaitFinished();
    try {
      Optional.ofNullable(clinic).ifPresent(Clinic::close);
    } finally {
      Optional.ofNullable(log).ifPresent(ErrorLog::close);
      Platform.runLater(
          () -> {
            escape.stopWatching();
            Thread.setDefaultUncaughtExceptionHandler(formerHandler);
            stage.hide();
            closed.complete(null);
          });
    }
  }
}

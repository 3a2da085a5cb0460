package org.hearken.app.ui;

import static org.hearken.app.ui.Workspace.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.access.Lock;
import org.hearken.app.ui.access.ServerPage;
import org.hearken.app.ui.access.SignedIn;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Theme;
import org.hearken.app.ui.guide.Guide;
import org.hearken.patients.access.Access;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The main window, from opening a clinic to closing it. However it ends, the sound ends first. */
public final class Window {
  private static final Logger LOG = LoggerFactory.getLogger(Window.class);
  private static final double WIDTH = 1366;
  private static final double HEIGHT = 730;
  private static final Duration MOMENT = Duration.millis(500);

  private final Stage stage;
  private final Path dataFolder;
  private final InstantSource clock;
  private final Consumer<Window> wayIn;
  private final BorderPane frame = new BorderPane();
  private final StackPane layers = new StackPane(frame);
  private final StackPane holder = new StackPane(layers);
  private final Notice fault = new Notice();
  private final Guide guide = new Guide(holder, layers);
  private final ThemeChoice theme;
  private final EscapeKey escape = new EscapeKey(this::stopSound);
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread.@Nullable UncaughtExceptionHandler formerHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  private volatile @Nullable Clinic clinic;
  private volatile @Nullable ErrorLog log;
  private @Nullable Workspace workspace;
  private @Nullable Lock lock;
  private volatile boolean closing;

  private Window(Stage stage, Path dataFolder, InstantSource clock, Consumer<Window> wayIn) {
    this.stage = stage;
    this.dataFolder = dataFolder;
    this.clock = clock;
    this.wayIn = wayIn;
    theme = new ThemeChoice(dataFolder, why -> fault.show(Notice.Kind.WARNING, why));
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

  /** Shows the window on a stage, and leads into the clinic. Call on the FX thread. */
  public static Window open(
      Stage stage, Path dataFolder, boolean demo, double speed, SaveChooser chooser) {
    if (demo) {
      return openWithoutSignIn(
          stage, dataFolder, () -> Clinic.openDemo(dataFolder, speed), chooser);
    }
    return open(
        stage,
        dataFolder,
        access -> Clinic.open(dataFolder, access),
        InstantSource.system(),
        chooser);
  }

  static Window open(
      Stage stage,
      Path dataFolder,
      Function<Access, Clinic> openClinic,
      InstantSource clock,
      SaveChooser chooser) {
    Window window = new Window(stage, dataFolder, clock, self -> self.signIn(openClinic));
    window.show(chooser);
    return window;
  }

  /** For a clinic that has no passwords, and so never locks. */
  static Window openWithoutSignIn(
      Stage stage, Path dataFolder, Supplier<Clinic> openClinic, SaveChooser chooser) {
    Window window =
        new Window(stage, dataFolder, InstantSource.system(), self -> self.walkIn(openClinic));
    window.show(chooser);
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
        layers.getChildren().retainAll(frame);
        frame.setDisable(false);
        if (lock != null) {
          lock.close();
        }
        new Thread(this::closeClinic, "hearken-closing").start();
      }
    }
    return closed;
  }

  private void show(SaveChooser chooser) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    BorderPane root = new BorderPane(holder);
    Scene scene =
        new Scene(root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
    theme.dark.subscribe(dark -> Theme.setDark(scene, dark));
    Theme.applyTo(scene);
    guide.listenTo(scene);
    chooser.installIn(scene);
    fault.setId("fault");
    fault
        .getChildren()
        .add(Controls.button("dismiss-fault", TEXT.get("dismiss"), Feather.X, fault::clear));
    BorderPane.setMargin(fault, new Insets(8));
    // Outside what the lock hides: it may say that a sound has not stopped.
    root.setTop(fault);
    layers.setId(Sheet.LAYERS);
    layers.addEventHandler(ServerPage.MOVED, moved -> reopen());
    holder.setMinSize(0, 0);
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (SideBar.LOCK_KEY.match(key)) {
            lockNow();
          }
        });
    stage.setTitle(TEXT.get("name"));
    frame.setMinSize(0, 0);
    stage.setScene(scene);
    stage.setMinWidth(Math.min(1240, screen.getWidth()));
    stage.setMinHeight(Math.min(680, screen.getHeight()));

    stage.setOnCloseRequest(
        request -> {
          request.consume();
          quit();
        });
    escape.watch();
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> failSilent(error));
    load();
    stage.show();
    // A quick start would only be held up by drawing these first.
    PauseTransition moment = new PauseTransition(MOMENT);
    moment.setOnFinished(
        over -> {
          stage.getIcons().setAll(Logo.image());
          if (frame.getCenter() == null) {
            display(Splash.busy(TEXT.get("opening")));
          }
        });
    moment.play();
  }

  private void load() {
    if (frame.getCenter() != null) {
      display(Splash.busy(TEXT.get("opening")));
    }
    Background.IN_ORDER.run(
        () -> {
          startLog();
          // An attempt that failed after opening the clinic would otherwise find it in use.
          Optional.ofNullable(clinic).ifPresent(Clinic::close);
          clinic = null;
        },
        () -> wayIn.accept(this),
        this::fail);
  }

  /** After a move to a server. No session can be open, or the move would have been refused. */
  private void reopen() {
    Optional.ofNullable(workspace).ifPresent(Workspace::close);
    Optional.ofNullable(lock).ifPresent(Lock::close);
    workspace = null;
    lock = null;
    layers.getChildren().retainAll(frame);
    frame.setDisable(false);
    display(Splash.busy(TEXT.get("opening")));
    Background.IN_ORDER.run(Background.SHARED::awaitFinished, this::load, this::fail);
  }

  private void walkIn(Supplier<Clinic> openClinic) {
    Background.IN_ORDER.call(() -> hold(openClinic), opened -> enter(opened, null), this::fail);
  }

  private void signIn(Function<Access, Clinic> openClinic) {
    new Entrance(
            dataFolder,
            access -> hold(() -> openClinic.apply(access)),
            this::display,
            this::fail,
            this::enter)
        .begin();
  }

  private Clinic hold(Supplier<Clinic> openClinic) {
    if (closing) {
      throw new CancellationException();
    }
    Clinic opened = openClinic.get();
    clinic = opened;
    return opened;
  }

  private void display(Node screen) {
    if (!closing) {
      frame.setCenter(screen);
      StartupTrace.whenDrawn(stage.getScene(), screen.getClass().getSimpleName());
    }
  }

  private void fail(String why) {
    fail(why, List.of());
  }

  private void fail(String why, List<Node> remedies) {
    display(Splash.failed(dataFolder, why, this::load, this::quit, remedies));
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

  private void enter(Clinic opened, @Nullable SignedIn signedIn) {
    if (closing) {
      return;
    }
    Workspace entered = new Workspace(opened, signedIn, this::lockNow);
    entered.offer(guide::toggle, theme.dark);
    workspace = entered;
    frame.setCenter(entered);
    entered.show(Page.PATIENTS);
    // Behind the query that fills the list.
    Background.IN_ORDER.run(
        () -> {}, () -> StartupTrace.whenDrawn(stage.getScene(), "Patients"), this::fail);
    if (opened.demo()) {
      stage.setTitle(TEXT.get("demoTitle"));
    }
    if (signedIn != null) {
      lock = new Lock(holder, layers, signedIn, clock, entered::inSession, this::stopSound);
    }
  }

  private void lockNow() {
    if (lock != null && !closing) {
      lock.lock();
    }
  }

  private void stopSound() {
    if (workspace != null && !closing) {
      workspace.stopSound();
      if (lock != null) {
        lock.soundStopped();
      }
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

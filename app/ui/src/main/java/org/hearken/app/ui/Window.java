package org.hearken.app.ui;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.access.Lock;
import org.hearken.app.ui.access.ServerPage;
import org.hearken.app.ui.access.SignedIn;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.patients.access.Access;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The main window, from opening a clinic to closing it. However it ends, the sound ends first. */
public final class Window {

  private final Stage stage;
  private final Path dataFolder;
  private final InstantSource clock;
  private final Consumer<Window> wayIn;
  private final WindowFrame frame;
  private final HeldClinic held;
  private final EscapeKey escape = new EscapeKey(this::stopSound);
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread.@Nullable UncaughtExceptionHandler formerHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  private @Nullable Workspace workspace;
  private @Nullable Lock lock;
  private volatile boolean closing;

  private Window(
      Stage stage,
      Path dataFolder,
      InstantSource clock,
      SaveChooser chooser,
      Consumer<Window> wayIn) {
    this.stage = stage;
    this.dataFolder = dataFolder;
    this.clock = clock;
    this.wayIn = wayIn;
    frame = new WindowFrame(stage, dataFolder, chooser);
    held = new HeldClinic(dataFolder);
  }

  /** Starts JavaFX, and returns once the window and the clinic are closed. */
  public static void launch(Path dataFolder, boolean demo, double speed) {
    Preloader.start();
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
    return new Window(stage, dataFolder, clock, chooser, self -> self.signIn(openClinic)).show();
  }

  /** For a clinic that has no passwords, and so never locks. */
  static Window openWithoutSignIn(
      Stage stage, Path dataFolder, Supplier<Clinic> openClinic, SaveChooser chooser) {
    return new Window(
            stage, dataFolder, InstantSource.system(), chooser, self -> self.walkIn(openClinic))
        .show();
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
        frame.displayAlone(Splash.busy(Messages.of("closing")));
        if (lock != null) {
          lock.close();
        }
        new Thread(this::closeClinic, "hearken-closing").start();
      }
    }
    return closed;
  }

  private Window show() {
    frame.layers.addEventHandler(ServerPage.MOVED, moved -> reopen());
    stage
        .getScene()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            key -> {
              if (SideBar.LOCK_KEY.match(key)) {
                lockNow();
              }
            });
    stage.setOnCloseRequest(
        request -> {
          request.consume();
          quit();
        });
    escape.watch();
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> failSilent(error));
    load();
    frame.showSoon();
    return this;
  }

  private void load() {
    if (!frame.isEmpty()) {
      display(Splash.busy(Messages.of("opening")));
    }
    Background.IN_ORDER.run(held::prepare, () -> wayIn.accept(this), this::fail);
  }

  /** After a move to a server. No session can be open, or the move would have been refused. */
  private void reopen() {
    Optional.ofNullable(workspace).ifPresent(Workspace::close);
    Optional.ofNullable(lock).ifPresent(Lock::close);
    workspace = null;
    lock = null;
    frame.displayAlone(Splash.busy(Messages.of("opening")));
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
    return held.hold(openClinic.get());
  }

  private void display(Node screen) {
    if (!closing) {
      frame.display(screen);
    }
  }

  private void fail(String why) {
    fail(why, List.of());
  }

  private void fail(String why, List<Node> remedies) {
    display(Splash.failed(dataFolder, why, this::load, this::quit, remedies));
  }

  private void enter(Clinic opened, @Nullable SignedIn signedIn) {
    if (closing) {
      return;
    }
    Workspace entered = new Workspace(opened, signedIn, this::lockNow);
    entered.offer(frame.guide::toggle, frame.theme.dark);
    workspace = entered;
    frame.display(entered);
    entered.show(Page.PATIENTS);
    // Behind the query that fills the list.
    Background.IN_ORDER.run(
        () -> {}, () -> StartupTrace.whenDrawn(stage.getScene(), "Patients"), this::fail);
    if (opened.demo()) {
      stage.setTitle(Messages.of("demoTitle"));
    }
    if (signedIn != null) {
      lock =
          new Lock(
              frame.holder, frame.layers, signedIn, clock, entered::inSession, this::stopSound);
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
    Logger log = LoggerFactory.getLogger(Window.class);
    Platform.runLater(
        () -> {
          try {
            stopSound();
            frame.showFault(Notice.Kind.ERROR, Messages.of("fault"));
          } catch (RuntimeException e) {
            // Thrown on, it would come straight back here.
            log.error("The sound could not be stopped", e);
            frame.showFault(Notice.Kind.ERROR, Messages.of("faultWithSound"));
          }
        });
    log.error("Uncaught error", error);
  }

  private void quit() {
    CompletableFuture<Void> unused = close();
  }

  private void closeClinic() {
    Background.SHARED.awaitFinished();
    Background.IN_ORDER.awaitFinished();
    try {
      held.close();
    } finally {
      Platform.runLater(
          () -> {
            escape.stopWatching();
            Thread.setDefaultUncaughtExceptionHandler(formerHandler);
            frame.hide();
            closed.complete(null);
          });
    }
  }
}

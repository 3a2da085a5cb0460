package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Hides the work until an operator signs in. The work stays in the scene, so a recording goes on,
 * and a sheet that opens meanwhile is hidden with the rest.
 */
public final class Lock {
  private final StackPane holder;
  private final Node work;
  private final SignedIn signedIn;
  private final BooleanSupplier inSession;
  private final Runnable stopSound;
  private final IdleWatch idle;
  private final Label status = Controls.wrapped("");
  private @Nullable Node cover;
  private @Nullable Node focusedBefore;

  /** Starts watching for idleness. The lock screen goes into the holder, over the work. */
  public Lock(
      StackPane holder,
      Node work,
      SignedIn signedIn,
      InstantSource clock,
      BooleanSupplier inSession,
      Runnable stopSound) {
    this.holder = holder;
    this.work = work;
    this.signedIn = signedIn;
    this.inSession = inSession;
    this.stopSound = stopSound;
    status.setId("lock-status");
    idle = new IdleWatch(clock, () -> Duration.ofMinutes(signedIn.lockMinutes.get()), this::lock);
    signedIn.readLockMinutes();
    idle.start();
  }

  public void lock() {
    if (cover != null) {
      return;
    }
    idle.stop();
    focusedBefore = holder.getScene().getFocusOwner();
    for (Window window : List.copyOf(Window.getWindows())) {
      if (window instanceof PopupWindow) {
        window.hide();
      }
    }
    work.setVisible(false);
    work.setDisable(true);
    status.setText(inSession.getAsBoolean() ? Messages.of("lock.session") : "");
    BorderPane screen =
        new BorderPane(
            new SignInView(
                Messages.of("lock.title"),
                signedIn.access().operator().name(),
                signedIn::keysToUnlock,
                next -> signedIn.handOver(next, this::unlock)));
    screen.setId("lock-screen");
    screen.setBottom(footer());
    cover = screen;
    holder.getChildren().add(screen);
  }

  /** Says so on the lock screen, where nothing else would show it. */
  public void soundStopped() {
    status.setText(Messages.of("lock.stopped"));
  }

  /** Takes the lock screen away for good. Clear the work first. */
  public void close() {
    idle.stop();
    uncover();
  }

  private Node footer() {
    Button stop =
        Controls.button("stop-locked", Messages.of("lock.stop"), Feather.VOLUME_X, stopSound);
    stop.getStyleClass().addAll(Styles.DANGER, Styles.LARGE, Styles.TEXT_BOLD);
    HBox footer = Controls.row(status, Controls.spacer(), stop);
    footer.getStyleClass().add("stop-bar");
    footer.setPadding(new Insets(10, 20, 10, 20));
    return footer;
  }

  private void unlock() {
    if (cover != null) {
      uncover();
      if (focusedBefore != null) {
        focusedBefore.requestFocus();
      }
      idle.start();
    }
  }

  private void uncover() {
    holder.getChildren().remove(cover);
    cover = null;
    work.setDisable(false);
    work.setVisible(true);
  }
}

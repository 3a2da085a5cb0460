package org.hearken.app.ui.common;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.hearken.patients.backup.Progress;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Work that shows its progress and can be cancelled, one piece at a time. */
public final class LongWork {
  /** Stops at its next report of progress, once it is cancelled. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException;
  }

  private final BooleanProperty running = new SimpleBooleanProperty();
  private final DoubleProperty fraction = new SimpleDoubleProperty();
  private final Background background;
  private volatile boolean cancelled;
  private volatile double reached;

  public LongWork(Background background) {
    this.background = background;
  }

  public ReadOnlyBooleanProperty running() {
    return running;
  }

  /** {@code stopped} is told of a failure, or that it was cancelled. */
  public <T> void start(Work<T> work, Consumer<T> done, Consumer<Notice.Message> stopped) {
    if (running.get()) {
      return;
    }
    cancelled = false;
    reached = 0;
    fraction.set(0);
    running.set(true);
    background.<Runnable>call(
        () -> {
          try {
            T result = work.run(this::report);
            return () -> done.accept(result);
          } catch (CancellationException e) {
            return () -> stopped.accept(Notice.Message.info(Messages.of("workCancelled")));
          } catch (IOException e) {
            // A file's name may be a patient's, so this stays out of the log.
            return () -> stopped.accept(Notice.Message.error(Background.messageOf(e)));
          }
        },
        ending -> {
          running.set(false);
          ending.run();
        },
        why -> {
          running.set(false);
          stopped.accept(Notice.Message.error(why));
        });
  }

  public void cancel() {
    cancelled = true;
  }

  /** A progress bar and its Cancel button, which show while there is work. */
  public HBox row(String what) {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(fraction);
    bar.setAccessibleText(what);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    Button cancel =
        Controls.button("cancel-work", Messages.of("cancelWork"), Feather.X, this::cancel);
    HBox row = Controls.row(bar, cancel);
    Controls.showWhile(row, running);
    return row;
  }

  private void report(double now) {
    if (cancelled) {
      throw new CancellationException();
    }
    if (now - reached >= 0.01) {
      reached = now;
      background.onScreen(() -> fraction.set(now));
    }
  }
}

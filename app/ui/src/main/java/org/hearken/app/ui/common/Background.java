package org.hearken.app.ui.common;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.hearken.stimulus.text.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does slow work off the FX thread, and brings its result or its failure back there. */
public final class Background {
  private static final Logger LOG = LoggerFactory.getLogger(Background.class);

  /** For work that may take seconds, such as connecting. Jobs run side by side. */
  public static final Background SHARED =
      new Background(Executors.newCachedThreadPool(Background::daemon), Platform::runLater);

  /** For the database. Jobs run one at a time, so a read sees every write asked for before it. */
  public static final Background IN_ORDER =
      new Background(Executors.newSingleThreadExecutor(Background::daemon), Platform::runLater);

  /** Everything on the caller's thread, for a view model without a window. */
  public static final Background DIRECT = new Background(Runnable::run, Runnable::run);

  private final Executor worker;
  private final Executor screen;
  private final Queue<CompletableFuture<?>> unfinished = new ConcurrentLinkedQueue<>();

  public Background(Executor worker, Executor screen) {
    this.worker = worker;
    this.screen = screen;
  }

  /** Gives {@code done} the result, or {@code failed} a message for the operator. */
  public <T> void call(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    unfinished.add(finished);
    worker.execute(
        () -> {
          try {
            T result = work.call();
            screen.execute(() -> done.accept(result));
          } catch (Exception | Error e) {
            // After an Error too, or whoever waits for this work would wait for ever.
            LOG.warn("Background work failed", e);
            screen.execute(() -> failed.accept(messageOf(e)));
          } finally {
            finished.complete(true);
            unfinished.removeIf(CompletableFuture::isDone);
          }
        });
  }

  /** As {@link #call}, for work with no result. */
  public void run(Runnable work, Runnable done, Consumer<String> failed) {
    call(Executors.callable(work, true), unused -> done.run(), failed);
  }

  void onScreen(Runnable change) {
    screen.execute(change);
  }

  /** Blocks until the work asked for so far has ended. Never call it on the FX thread. */
  public void awaitFinished() {
    List.copyOf(unfinished).forEach(CompletableFuture::join);
  }

  public static String messageOf(Throwable failure) {
    String message = failure.getMessage();
    return message == null || message.isBlank() ? Messages.of("unexplained") : message;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "hearken-background");
    thread.setDaemon(true);
    return thread;
  }
}

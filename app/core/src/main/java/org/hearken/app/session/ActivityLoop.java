package org.hearken.app.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one activity at a time on the thread of the samples, so that none needs a lock. Other
 * threads leave orders. Whatever goes wrong, the sound is ended first.
 */
final class ActivityLoop implements SampleSink {
  private static final Logger LOG = LoggerFactory.getLogger(ActivityLoop.class);

  /** Makes an activity when its turn comes. */
  @FunctionalInterface
  interface Starter {
    Activity start() throws IOException;
  }

  /** {@code cancelled} is told if it will never start, with the problem if one is the cause. */
  record Pending(Starter starter, Consumer<Optional<String>> cancelled) {}

  private final UnitConnection connection;
  private final DisplayBuffer display;
  private final Queue<Runnable> orders = new ConcurrentLinkedQueue<>();

  /** Orders given between Start and the moment that the test is made. */
  private final List<Consumer<TestActivity>> forNext = new ArrayList<>();

  private @Nullable Activity current;
  private @Nullable Pending next;

  ActivityLoop(UnitConnection connection, DisplayBuffer display) {
    this.display = display;
    this.connection = connection;
  }

  /** Stops what is going on, and then starts this. */
  void start(Pending pending) {
    silence();
    orders.add(() -> next = pending);
  }

  void silence() {
    connection.playlist().mute();
    orders.add(
        () -> {
          connection.playlist().mute();
          cancelNext(null);
          if (current != null) {
            current.stop();
          }
        });
  }

  void order(Consumer<TestActivity> order) {
    orders.add(
        () -> {
          if (next != null) {
            forNext.add(order);
          } else if (current instanceof TestActivity test) {
            order.accept(test);
          }
        });
  }

  /** For when the device has closed, and no more calls will come from it. */
  void close(@Nullable String problem) {
    obey();
    end(problem);
  }

  @Override
  public void accept(SampleBlock block) {
    try {
      if (current != null) {
        current.accept(block);
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
    connection.history().accept(block);
    display.accept(block);
  }

  @Override
  public void gap(long firstFrame, long frames) {
    if (current != null) {
      current.gap(firstFrame, frames);
    }
  }

  @Override
  public void tick() {
    try {
      obey();
      if (current != null && !current.tick()) {
        current = null;
      }
      if (current == null && next != null) {
        connection.playlist().unmute();
        current = next.starter().start();
        next = null;
        if (current instanceof TestActivity test) {
          forNext.forEach(order -> order.accept(test));
        }
        forNext.clear();
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private void obey() {
    for (Runnable order = orders.poll(); order != null; order = orders.poll()) {
      order.run();
    }
  }

  private void fail(Throwable cause) {
    connection.playlist().mute();
    LOG.error("The unit's activity failed", cause);
    end(
        Messages.of(
            "failed", cause instanceof IOException ? cause.getMessage() : cause.toString()));
  }

  private void end(@Nullable String problem) {
    Activity ending = current;
    current = null;
    cancelNext(problem);
    if (ending != null) {
      ending.abort(problem);
    }
  }

  private void cancelNext(@Nullable String problem) {
    forNext.clear();
    if (next != null) {
      next.cancelled().accept(Optional.ofNullable(problem));
      next = null;
    }
  }
}

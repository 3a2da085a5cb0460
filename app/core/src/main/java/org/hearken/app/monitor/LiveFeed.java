package org.hearken.app.monitor;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.hearken.acquisition.link.Threads;
import org.hearken.stimulus.text.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets other programs on this computer read chosen channels over TCP. */
public final class LiveFeed implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveFeed.class);
  private static final int MOST_CONSUMERS = 8;

  private final Monitor monitor;
  private final ServerSocket server;
  private final Map<FeedConsumer, Thread> consumers = new ConcurrentHashMap<>();
  private final AtomicInteger dropped = new AtomicInteger();
  private final Thread acceptor;

  /** Port 0 takes any that is free. */
  public LiveFeed(Monitor monitor, int port) throws IOException {
    this.monitor = monitor;
    try {
      server =
          new ServerSocket(
              port, MOST_CONSUMERS, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(Messages.of("feedPort", port, e.getMessage()), e);
    }
    acceptor = Threads.start("feed", this::accept);
  }

  public InetSocketAddress address() {
    return (InetSocketAddress) server.getLocalSocketAddress();
  }

  /** How many are being sent samples. */
  public int consumers() {
    return (int) consumers.keySet().stream().filter(FeedConsumer::subscribed).count();
  }

  /** How many were cut off for falling behind. */
  public int dropped() {
    return dropped.get();
  }

  /** Once the monitor has ended, consumers have a second to read what is left. */
  @Override
  public void close() {
    try {
      server.close();
    } catch (IOException e) {
      LOG.warn("The feed did not close", e);
    }
    Threads.await(acceptor);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(monitor.ended() ? 1 : 0);
    try {
      for (Thread thread : consumers.values()) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    consumers.keySet().forEach(FeedConsumer::close);
  }

  private void accept() {
    try {
      while (!server.isClosed()) {
        FeedConsumer consumer =
            new FeedConsumer(server.accept(), monitor, dropped::incrementAndGet);
        if (consumers.size() >= MOST_CONSUMERS) {
          consumer.refuse(Messages.of("feedFull", MOST_CONSUMERS));
          continue;
        }
        Thread thread =
            new Thread(
                () -> {
                  try {
                    consumer.serve();
                  } finally {
                    consumers.remove(consumer);
                  }
                },
                "feed-consumer");
        thread.setDaemon(true);
        consumers.put(consumer, thread);
        thread.start();
      }
    } catch (IOException e) {
      if (!server.isClosed()) {
        LOG.warn("The feed takes no more consumers", e);
      }
    }
  }
}

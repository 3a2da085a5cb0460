package org.hearken.acquisition.hermesd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A file or a pipe, read on its own thread because a pipe can keep its reader waiting for ever. */
final class BitStream implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BitStream.class);
  private static final int CHUNK_BYTES = 1 << 16;

  private final Path path;
  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(256);
  private final Thread reader;
  private volatile boolean opening = true;
  private volatile boolean closed;

  BitStream(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IOException("there is no file " + path);
    }
    if (Files.isDirectory(path)) {
      throw new IOException(path + " is a folder, not a capture");
    }
    if (!Files.isReadable(path)) {
      throw new IOException("you may not read " + path);
    }
    this.path = path;
    reader = Threads.start("hermesd-capture", this::read);
  }

  /** The next bytes, or null if none come for a moment. No bytes at all mean the end. */
  byte @Nullable [] next() throws InterruptedException {
    return chunks.poll(50, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    closed = true;
    reader.interrupt();
    if (opening && !Files.isRegularFile(path)) {
      // Only a writer ends the wait to open a pipe, and the reader may not have begun to wait yet.
      try (FileChannel unused =
          FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
        Threads.await(reader);
      } catch (IOException e) {
        LOG.debug("The pipe's reader could not be released", e);
      }
    }
    opening = false;
  }

  private void read() {
    try {
      try (FileChannel channel = FileChannel.open(path)) {
        opening = false;
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK_BYTES);
        while (channel.read(buffer.clear()) > 0) {
          chunks.put(Arrays.copyOf(buffer.array(), buffer.position()));
        }
      } catch (IOException e) {
        if (!closed) {
          LOG.warn("The capture could not be read to its end", e);
        }
      }
      chunks.put(new byte[0]);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

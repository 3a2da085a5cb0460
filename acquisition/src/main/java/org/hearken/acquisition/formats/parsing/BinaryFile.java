package org.hearken.acquisition.formats.parsing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hearken.acquisition.files.BadRecordingException;

/** A file read by position. Its size is that at opening, so one still being written holds still. */
public final class BinaryFile implements Closeable {
  private final FileChannel channel;
  private final long size;

  public BinaryFile(Path file) throws IOException {
    channel = FileChannel.open(file);
    size = channel.size();
  }

  public long size() {
    return size;
  }

  public void read(long position, byte[] into, int length) throws IOException {
    read(position, ByteBuffer.wrap(into, 0, length));
  }

  /** Fills a buffer from its start to its limit. */
  public void read(long position, ByteBuffer buffer) throws IOException {
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new BadRecordingException("the file is cut short");
      }
    }
  }

  public byte[] bytes(long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    read(position, bytes, length);
    return bytes;
  }

  /** One character a byte. */
  public String text(long position, int length) throws IOException {
    return new String(bytes(position, length), StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

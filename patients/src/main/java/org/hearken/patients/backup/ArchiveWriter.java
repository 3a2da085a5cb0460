package org.hearken.patients.backup;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.disk.Sha256;
import org.jspecify.annotations.Nullable;

/** Streams entries into a ZIP inside an envelope. Nothing readable touches the disk. */
final class ArchiveWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ZipOutputStream zip;
  private final Runnable heartbeat;
  private final Map<String, String> sha256 = new TreeMap<>();

  /** The heartbeat runs at every write, so that even a long entry can be abandoned. */
  ArchiveWriter(OutputStream out, BackupCipher envelope, ClinicKey key, Runnable heartbeat)
      throws IOException {
    this.heartbeat = heartbeat;
    zip =
        new ZipOutputStream(new BufferedOutputStream(envelope.encrypting(out, key), BUFFER_BYTES));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** Begins an entry, which lasts until the next. Closing the result leaves the archive open. */
  OutputStream entry(String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    MessageDigest digest = Sha256.start();
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        heartbeat.run();
        digest.update(bytes, offset, length);
        zip.write(bytes, offset, length);
      }

      @Override
      public void close() {
        sha256.computeIfAbsent(name, unused -> Sha256.finish(digest));
      }
    };
  }

  /** Null unless such an entry has been written and closed. */
  @Nullable String sha256(String name) {
    return sha256.get(name);
  }

  void finish(List<RecordingFault> faults) throws IOException {
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    new Manifest(sha256, faults).write(zip);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

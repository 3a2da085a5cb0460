package org.hearken.patients.backup;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.disk.Sha256;
import org.hearken.stimulus.text.Messages;

/** Reads a backup from end to end, and holds every entry against the manifest. */
record ArchiveReader(Path file, ClinicKey key) {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Takes as much of each entry as it wants. */
  @FunctionalInterface
  interface Visitor {
    void visit(String name, InputStream content) throws IOException;
  }

  Manifest verify(Progress progress) {
    try {
      return read((name, content) -> {}, progress);
    } catch (IOException e) {
      throw new BackupException(Messages.of("damaged", file), e);
    }
  }

  Manifest read(Visitor visitor, Progress progress) throws IOException {
    try (FileChannel channel = FileChannel.open(file);
        InputStream in = new BufferedInputStream(watched(channel, progress), BUFFER_BYTES);
        InputStream clear = BackupCipher.read(in, file).decrypting(in, key);
        ZipInputStream zip = new ZipInputStream(clear)) {
      Map<String, String> found = new HashMap<>();
      ZipEntry entry = zip.getNextEntry();
      while (entry != null && !entry.getName().equals(Manifest.ENTRY)) {
        // The database comes first, since it is restored into a folder that is still empty.
        boolean dump = entry.getName().equals(Manifest.DUMP_ENTRY);
        if (dump != found.isEmpty()) {
          throw new IOException("The database is not the first entry");
        }
        found.put(entry.getName(), visit(visitor, entry.getName(), zip));
        entry = zip.getNextEntry();
      }
      if (entry == null || found.isEmpty()) {
        throw new IOException("The manifest or the database is missing");
      }
      Manifest manifest = Manifest.read(zip);
      // Only the last segment proves that nothing was cut off or added.
      clear.transferTo(OutputStream.nullOutputStream());
      if (!found.equals(manifest.sha256())) {
        throw new IOException("The entries are not those of the manifest");
      }
      return manifest;
    }
  }

  private static String visit(Visitor visitor, String name, InputStream zip) throws IOException {
    MessageDigest digest = Sha256.start();
    InputStream content =
        new DigestInputStream(zip, digest) {
          @Override
          public void close() {
            // The archive goes on after this entry.
          }
        };
    visitor.visit(name, content);
    content.transferTo(OutputStream.nullOutputStream());
    return Sha256.finish(digest);
  }

  private static InputStream watched(FileChannel channel, Progress progress) throws IOException {
    double size = Math.max(1, channel.size());
    return new FilterInputStream(Channels.newInputStream(channel)) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        progress.reached(channel.position() / size);
        return super.read(bytes, offset, length);
      }
    };
  }
}

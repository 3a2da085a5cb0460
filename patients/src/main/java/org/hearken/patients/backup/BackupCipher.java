package org.hearken.patients.backup;

import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import org.hearken.patients.access.ClinicKey;
import org.hearken.stimulus.text.Messages;

/**
 * A backup's header, and the cipher of all that follows it. The header is readable, since it holds
 * the key file, but it is authenticated with the rest.
 */
final class BackupCipher {
  static final int FORMAT = 1;

  private static final byte[] MAGIC = "Hearken backup\n".getBytes(StandardCharsets.US_ASCII);
  private static final int MAX_KEY_FILE_BYTES = 1 << 24;
  private static final int SEGMENT_BYTES = 1 << 16;
  private static final int AES_KEY_BYTES = 32;

  private final byte[] keyFile;

  BackupCipher(byte[] keyFile) {
    this.keyFile = keyFile.clone();
  }

  /** Leaves the stream at the first encrypted byte. */
  static BackupCipher read(InputStream in, Path file) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new BackupException(Messages.of("notBackup", file));
    }
    DataInputStream header = new DataInputStream(in);
    try {
      int format = header.readInt();
      if (format > FORMAT) {
        throw new BackupException(Messages.of("newer", file));
      }
      int length = header.readInt();
      if (format != FORMAT || length <= 0 || length > MAX_KEY_FILE_BYTES) {
        throw new BackupException(Messages.of("damaged", file));
      }
      byte[] keyFile = new byte[length];
      header.readFully(keyFile);
      return new BackupCipher(keyFile);
    } catch (EOFException e) {
      throw new BackupException(Messages.of("damaged", file), e);
    }
  }

  static boolean begins(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException e) {
      return false;
    }
  }

  byte[] keyFile() {
    return keyFile.clone();
  }

  /** Writes the header. Closing the result marks the true end, and closes {@code out}. */
  OutputStream encrypting(OutputStream out, ClinicKey key) throws IOException {
    out.write(header());
    try {
      return cipher(key).newEncryptingStream(out, header());
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }

  /** The result fails at the first segment that is changed, moved, missing or added. */
  InputStream decrypting(InputStream in, ClinicKey key) throws IOException {
    try {
      return cipher(key).newDecryptingStream(in, header());
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }

  private byte[] header() {
    return ByteBuffer.allocate(MAGIC.length + 2 * Integer.BYTES + keyFile.length)
        .put(MAGIC)
        .putInt(FORMAT)
        .putInt(keyFile.length)
        .put(keyFile)
        .array();
  }

  private static StreamingAead cipher(ClinicKey key) throws GeneralSecurityException {
    return new AesGcmHkdfStreaming(
        key.derive("backup"), "HmacSha256", AES_KEY_BYTES, SEGMENT_BYTES, 0);
  }
}

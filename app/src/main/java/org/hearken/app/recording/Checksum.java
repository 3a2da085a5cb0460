package org.hearken.app.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;

/** A recording's SHA-256, by which a later change to it is noticed. */
public final class Checksum {
  private Checksum() {}

  public static String of(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Those of a session's recordings that are missing, unreadable, or not as they were closed. */
  public static List<RecordingFile> spoilt(SessionRecord session, Path recordingsFolder) {
    return session.runs().stream()
        .map(Run::recording)
        .distinct()
        .filter(
            recording ->
                !recording.sha256().isEmpty()
                    && !matches(recordingsFolder.resolve(recording.name()), recording.sha256()))
        .toList();
  }

  private static boolean matches(Path file, String sha256) {
    try {
      return of(file).equals(sha256);
    } catch (IOException e) {
      return false;
    }
  }
}

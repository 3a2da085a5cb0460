package org.hearken.patients.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.text.Messages;

/**
 * Where this workstation puts backups, and how many it keeps. They lie outside the database, which
 * is not yet open when the backup before a migration is taken.
 */
public record BackupSettings(Path folder, int keep) {
  public static final int USUAL_KEEP = 7;

  private static final String FILE = "backup.json";
  private static final JsonMapper JSON = new JsonMapper();

  /** Empty until a folder has been chosen. */
  static Optional<BackupSettings> read(Path dataFolder) {
    Path file = dataFolder.resolve(FILE);
    if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try {
      JsonNode json = JSON.readTree(Files.readAllBytes(file));
      Path folder = Path.of(json.path("folder").asText(""));
      int keep = json.path("keep").isInt() ? json.path("keep").intValue() : 0;
      if (!folder.isAbsolute() || keep < 1) {
        throw new BackupException(Messages.of("settings.damaged", file));
      }
      return Optional.of(new BackupSettings(folder, keep));
    } catch (IOException | InvalidPathException e) {
      throw new BackupException(Messages.of("settings.damaged", file), e);
    }
  }

  /** A damaged file is put aside under another name. */
  void write(Path dataFolder) throws IOException {
    Path file = dataFolder.resolve(FILE);
    byte[] json =
        JSON.writeValueAsBytes(
            JSON.createObjectNode().put("folder", folder.toString()).put("keep", keep));
    try (WholeFile settings = WholeFile.draft(file, json)) {
      try {
        read(dataFolder);
      } catch (BackupException e) {
        Files.move(file, dataFolder.resolve(FILE + ".damaged-" + UUID.randomUUID()));
      }
      settings.publish();
    }
  }
}

package org.hearken.patients;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.text.Messages;

/** The key under which a computer's devices, calibrations and dividers are stored. */
final class Workstation {
  /** The computer that has the records in its own file. No server has a workstation of this key. */
  static final String ALONE = "";

  private static final String FILE = "workstation.txt";

  private Workstation() {}

  static String of(Path dataFolder) throws IOException {
    return DataFolders.joined(dataFolder) ? joined(dataFolder, computerName()) : ALONE;
  }

  /** The computer's name is part of it, because a data folder may roam with its user. */
  static String joined(Path dataFolder, String computer) throws IOException {
    Path file = dataFolder.resolve(FILE);
    if (Files.notExists(file)) {
      WholeFile.replace(file, UUID.randomUUID() + "\n");
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    String id = text.replace("\uFEFF", "").strip();
    if (!id.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
      throw new RecordsException(Messages.of("workstation.unreadable", file));
    }
    return id + " " + computer;
  }

  /** A key that nobody has had, for the computer that moves its clinic to a server. */
  static String renewed(Path dataFolder) throws IOException {
    WholeFile.replace(dataFolder.resolve(FILE), UUID.randomUUID() + "\n");
    return joined(dataFolder, computerName());
  }

  /** Without a look-up on the network, which can take seconds and differ from day to day. */
  private static String computerName() throws IOException {
    Path linux = Path.of("/etc/hostname");
    return Files.isReadable(linux)
        ? new String(Files.readAllBytes(linux), StandardCharsets.UTF_8).strip()
        : System.getenv().getOrDefault("COMPUTERNAME", "");
  }
}

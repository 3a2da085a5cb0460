package org.hearken.app.clinic;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Properties;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.SpeechSound;

/**
 * Every name that a clinic's sound has had, with the checksum of its file. Calibrations and results
 * know a sound by its name, so a name is never given to different contents, even after removal.
 */
final class SoundNames {
  private final Path file;
  private final Properties checksums = new Properties();

  SoundNames(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      try (Reader text = Files.newBufferedReader(file)) {
        checksums.load(text);
      } catch (IllegalArgumentException e) {
        throw new IOException(file.getFileName() + ": " + e.getMessage(), e);
      }
    }
  }

  List<String> all() {
    return checksums.stringPropertyNames().stream().sorted().toList();
  }

  boolean means(String name, String checksum) {
    return checksum.equals(checksums.getProperty(name));
  }

  /** The file's own name, made short and plain, with a number if other contents have had it. */
  String choose(String fileName, String checksum) {
    String stem =
        Normalizer.normalize(fileName, Normalizer.Form.NFC)
            .replaceFirst("(?i)\\.wave?$", "")
            .replaceAll("[,\\p{Cc}\\p{Cf}\\p{Z}]+", " ")
            .strip();
    for (int number = 1; ; number++) {
      String suffix = number == 1 && !stem.isEmpty() ? "" : " " + number;
      String name = (shortened(stem, SpeechSound.LONGEST_NAME - suffix.length()) + suffix).strip();
      if (!checksums.containsKey(name) || means(name, checksum)) {
        return name;
      }
    }
  }

  void keep(String name, String checksum) throws IOException {
    checksums.setProperty(name, checksum);
    StringWriter text = new StringWriter();
    checksums.store(text, "Each sound's name, and the SHA-256 of its file");
    WholeFile.replace(file, text.toString());
  }

  private static String shortened(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most).strip();
  }
}

package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.TextLines;

/** The {@code key=value} lines of a BrainVision header or marker file, under their sections. */
final class BrainVisionEntries {
  /** Takes a section and key in lower case and without spaces. */
  interface Visitor {
    void entry(String section, String key, String value) throws BadRecordingException;
  }

  private BrainVisionEntries() {}

  /** The code page is not consulted: it is UTF-8 or "ANSI", often wrongly, and the bytes tell. */
  static void read(Path file, Visitor visitor) throws IOException {
    Charset charset;
    try (BinaryFile bytes = new BinaryFile(file)) {
      charset =
          TextLines.charset(bytes.text(0, (int) Math.min(bytes.size(), 256)))
              .orElse(StandardCharsets.ISO_8859_1);
    }
    try (TextLines lines = new TextLines(file, charset)) {
      String section = "";
      for (String raw = lines.next(); raw != null; raw = lines.next()) {
        String line = raw.trim();
        int equals = line.indexOf('=');
        if (line.startsWith("[") && line.endsWith("]")) {
          section = plain(line.substring(1, line.length() - 1));
        } else if (equals > 0 && !line.startsWith(";")) {
          visitor.entry(
              section, plain(line.substring(0, equals)), line.substring(equals + 1).trim());
        }
      }
    }
  }

  /** A value's fields, of which no more than so many matter; those left out are empty. */
  static List<String> fields(String value, int count) {
    String[] given = value.split(",", count + 1);
    return IntStream.range(0, count)
        .mapToObj(i -> i < given.length ? given[i].replace("\\1", ",").trim() : "")
        .toList();
  }

  static String plain(String name) {
    return name.replace(" ", "").replace("\t", "").toLowerCase(Locale.ROOT);
  }
}

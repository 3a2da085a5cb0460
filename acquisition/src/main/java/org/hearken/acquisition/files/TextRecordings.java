package org.hearken.acquisition.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens a recording that is a table of text: the OpenBCI GUI's, or anyone's. */
final class TextRecordings {
  private static final int OPENING_LINES = 400;

  private TextRecordings() {}

  static Recording open(Path file, Charset charset, ReadOptions options) throws IOException {
    List<String> opening = new ArrayList<>();
    try (TextLines text = new TextLines(file, charset)) {
      long characters = 0;
      while (opening.size() < OPENING_LINES && characters < Limit.LINE_LENGTH.most()) {
        String line = text.next();
        if (line == null) {
          break;
        }
        opening.add(line);
        characters += line.length();
      }
    }
    return OpenBciLayout.begins(opening)
        ? new OpenBciRecording(file, charset, opening, options)
        : new CsvRecording(file, charset, opening, options);
  }
}

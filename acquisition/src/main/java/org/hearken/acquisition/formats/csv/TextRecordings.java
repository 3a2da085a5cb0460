package org.hearken.acquisition.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.parsing.Limit;
import org.hearken.acquisition.formats.parsing.TextLines;

/** Opens a recording that is a table of text: the OpenBCI GUI's, or anyone's. */
public final class TextRecordings {
  private static final int OPENING_LINES = 400;

  private TextRecordings() {}

  public static Recording open(Path file, Charset charset, ReadOptions options) throws IOException {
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

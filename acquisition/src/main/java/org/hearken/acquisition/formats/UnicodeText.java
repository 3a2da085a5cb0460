package org.hearken.acquisition.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.hearken.acquisition.formats.parsing.TextLines;

/** What the first bytes of a text file say about its encoding. */
public final class UnicodeText {
  private static final int START_BYTES = 64;

  private UnicodeText() {}

  /** UTF-16 or UTF-32 where the file shows it, otherwise UTF-8. Empty if it is not text. */
  public static Optional<Charset> charset(byte[] file) {
    String start =
        new String(file, 0, Math.min(file.length, START_BYTES), StandardCharsets.ISO_8859_1);
    return TextLines.charset(start)
        .map(found -> found.equals(StandardCharsets.ISO_8859_1) ? StandardCharsets.UTF_8 : found);
  }
}

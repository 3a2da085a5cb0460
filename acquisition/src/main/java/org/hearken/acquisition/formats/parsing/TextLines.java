package org.hearken.acquisition.formats.parsing;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, in whatever encoding it was saved. */
public final class TextLines implements Closeable {
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);
  private static final String END_OF_FILE_MARK = Character.toString(0x1A);

  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int filled;
  private boolean afterReturn;
  private boolean ended;
  private final boolean loose;
  private long number;

  /** From a file's first bytes, one character each. Empty if they are not text. */
  public static Optional<Charset> charset(String start) {
    Charset charset = StandardCharsets.ISO_8859_1;
    if (start.matches("(?s)(\\xFF\\xFE|[^\\x00]\\x00)\\x00\\x00.*")) {
      charset = Charset.forName("UTF-32LE");
    } else if (start.matches("(?s)(\\xFF\\xFE|([^\\x00]\\x00){2}).*")) {
      charset = StandardCharsets.UTF_16LE;
    } else if (start.matches("(?s)\\x00\\x00(\\xFE\\xFF|\\x00[^\\x00]\\x00).*")) {
      charset = Charset.forName("UTF-32BE");
    } else if (start.matches("(?s)(\\xFE\\xFF|(\\x00[^\\x00]){2}).*")) {
      charset = StandardCharsets.UTF_16BE;
    }
    String text = new String(start.getBytes(StandardCharsets.ISO_8859_1), charset);
    return text.matches("(?s).*[\\x00-\\x08\\x0E-\\x19].*")
        ? Optional.empty()
        : Optional.of(charset);
  }

  public TextLines(Path file, Charset charset) throws IOException {
    reader = new InputStreamReader(Files.newInputStream(file), charset);
    loose = charset.equals(StandardCharsets.ISO_8859_1);
  }

  /** The next line; null at the end. */
  public @Nullable String next() throws IOException {
    String line = readLine();
    if (line == null) {
      return null;
    }
    number++;
    return (loose ? LooseText.decode(line) : line)
        .replace(BYTE_ORDER_MARK, "")
        .replace(END_OF_FILE_MARK, "");
  }

  /** A BufferedReader would take in a line of any length. */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    ended = false;
    while (!ended) {
      if (at == filled) {
        at = 0;
        filled = Math.max(0, reader.read(buffer));
        if (filled == 0) {
          return line.isEmpty() ? null : line.toString();
        }
      }
      if (afterReturn && buffer[at] == '\n') {
        at++;
      }
      int from = at;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      line.append(buffer, from, at - from);
      Limit.LINE_LENGTH.check(line.length());
      ended = at < filled;
      afterReturn = ended && buffer[at++] == '\r';
    }
    return line.toString();
  }

  /** Whether a line break followed the line last given. */
  public boolean ended() {
    return ended;
  }

  /** Of the line last given, from 1. */
  public long number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}

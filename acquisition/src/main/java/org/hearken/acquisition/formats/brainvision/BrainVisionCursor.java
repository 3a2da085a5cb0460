package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;

/** Steps through a text data file a word at a time, as one line may hold a whole channel. */
final class BrainVisionCursor {
  private static final int LONGEST_WORD = 200;
  private static final int END = -1;

  private final BinaryFile file;
  private final boolean commaSeparates;
  private final byte[] buffer = new byte[4096];
  private final StringBuilder word = new StringBuilder();
  private long from;
  private int held;
  private int at;

  BrainVisionCursor(BinaryFile file, long position, boolean commaSeparates) {
    this.file = file;
    this.commaSeparates = commaSeparates;
    from = position;
  }

  long position() {
    return from + at;
  }

  /** Moves to the next word, on whichever line; false if there is none. */
  boolean seekWord() throws IOException {
    while (separates(peek()) || endsLine(peek())) {
      at++;
    }
    return peek() != END;
  }

  void skipLine() throws IOException {
    while (peek() != END && !endsLine(peek())) {
      at++;
    }
    at += peek() == '\r' ? 1 : 0;
    at += peek() == '\n' ? 1 : 0;
  }

  /** The next word on this line; empty at its end. */
  String word() throws IOException {
    while (separates(peek())) {
      at++;
    }
    word.setLength(0);
    for (int next = peek(); next != END && !endsLine(next) && !separates(next); next = peek()) {
      if (word.length() == LONGEST_WORD) {
        throw new BadRecordingException("the header says text, but the data file holds no numbers");
      }
      word.append((char) next);
      at++;
    }
    return word.toString();
  }

  private boolean separates(int next) {
    return next == ' '
        || next == '\t'
        || next == ';'
        || next == 0x1A
        || (next == ',' && commaSeparates);
  }

  private static boolean endsLine(int next) {
    return next == '\n' || next == '\r';
  }

  private int peek() throws IOException {
    if (at == held) {
      from += held;
      at = 0;
      held = (int) Math.min(buffer.length, file.size() - from);
      file.read(from, buffer, held);
    }
    return held == 0 ? END : buffer[at] & 0xFF;
  }
}

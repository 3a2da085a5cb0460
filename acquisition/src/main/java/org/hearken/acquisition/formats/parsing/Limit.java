package org.hearken.acquisition.formats.parsing;

import java.util.Locale;
import org.hearken.acquisition.files.BadRecordingException;

/** The most that a file may hold: well above real use, so that damage cannot exhaust memory. */
public enum Limit {
  CHANNELS(4096, "channels"),
  HEADER_BYTES(4 << 20, "bytes of header"),
  LINE_LENGTH(1 << 20, "characters in a line"),
  RECORD_BYTES(1 << 30, "bytes in a data record"),
  ANNOTATION_BYTES(4 << 20, "bytes of annotations in a data record"),
  EVENTS(1_000_000, "events"),
  EVENT_TEXT(32_000_000, "characters of event text"),
  GAPS(1_000_000, "gaps"),
  RATE_HZ(10_000_000, "samples a second");

  private final int most;
  private final String what;

  Limit(int most, String what) {
    this.most = most;
    this.what = what;
  }

  public int most() {
    return most;
  }

  /** Call it before keeping or allocating so many. */
  public void check(long count) throws BadRecordingException {
    if (count > most) {
      throw new BadRecordingException(
          String.format(Locale.ROOT, "the file has more than the limit of %,d %s", most, what));
    }
  }
}

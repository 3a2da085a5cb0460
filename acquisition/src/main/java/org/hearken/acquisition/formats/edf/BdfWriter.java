package org.hearken.acquisition.formats.edf;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Writes a BDF+ file as its samples arrive. It is whole after each data record, about five times a
 * second, so a killed program leaves a file that opens. For one thread at a time.
 */
public final class BdfWriter implements Closeable {
  static final int MAX_COUNTS = (1 << 23) - 1;

  /** With its onset and the record's start time, this makes a whole number of 3-byte samples. */
  private static final int MAX_TEXT_BYTES = 601;

  /** The longest text with its onset and duration. */
  private static final int LIST_BYTES = MAX_TEXT_BYTES + 64;

  /** Small enough to stay in the processor's cache while it is filled. */
  private static final int MAX_RECORD_BYTES = 1 << 20;

  private static final int START_TIME_BYTES = 28;
  private static final int ANNOTATION_BYTES = START_TIME_BYTES + LIST_BYTES;

  /**
   * A signal whose value is counts * fullScale / fullScaleCounts.
   *
   * @param fullScale must be written exactly by seven characters, such as 413.2
   */
  public record Signal(String label, String unit, double fullScale, int fullScaleCounts) {
    public Signal {
      if (!(fullScale > 0) || fullScaleCounts < 1 || fullScaleCounts > MAX_COUNTS) {
        throw new IllegalArgumentException("Full scale must be positive, and within 24 bits");
      }
    }
  }

  // Not a FileChannel, which an interrupt would close in the middle of a recording.
  private final RandomAccessFile file;
  private final int rateHz;
  private final int recordFrames;
  private final int headerBytes;
  private final byte[] record;
  private final int[] lastCounts;
  private final Deque<byte[]> queued = new ArrayDeque<>();
  private int filled;
  private long records;
  private boolean closed;

  private BdfWriter(Path path, int rateHz, List<Signal> signals, LocalDateTime start)
      throws IOException {
    if (rateHz < 1 || signals.isEmpty()) {
      throw new IllegalArgumentException("A recording needs a rate and a signal");
    }
    this.rateHz = rateHz;
    recordFrames = recordFrames(rateHz, signals.size());
    record = new byte[signals.size() * recordFrames * 3 + ANNOTATION_BYTES];
    lastCounts = new int[signals.size()];
    byte[] header =
        BdfHeader.of(signals, start, recordFrames, seconds(recordFrames), ANNOTATION_BYTES);
    headerBytes = header.length;
    Files.write(path, header, StandardOpenOption.CREATE_NEW);
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Fails if the file exists. */
  public static BdfWriter create(Path file, int rateHz, List<Signal> signals, LocalDateTime start)
      throws IOException {
    return new BdfWriter(file, rateHz, signals, start);
  }

  /** About 0.2 s, or less for many fast signals. The header must state its duration exactly. */
  private static int recordFrames(int rateHz, int signals) {
    int frames = Math.max(1, rateHz / 5);
    int most = MAX_RECORD_BYTES / (3 * signals);
    for (int fewer = most; most < frames && fewer > 0; fewer--) {
      if (rateHz % fewer == 0 && fewer * 1_000_000L % rateHz == 0) {
        return fewer;
      }
    }
    while (frames * 1_000_000L % rateHz != 0) {
      frames++;
    }
    return frames;
  }

  /** Takes a row of counts for each signal. */
  public void append(int[][] counts, int frames) throws IOException {
    append(counts, 0, frames);
  }

  /** Takes so many counts of each row, starting at {@code from}. */
  public void append(int[][] counts, int from, int frames) throws IOException {
    requireOpen();
    for (int done = 0; done < frames; ) {
      if (filled == recordFrames) {
        writeRecord(); // The last attempt failed.
      }
      int run = Math.min(frames - done, recordFrames - filled);
      for (int s = 0; s < lastCounts.length; s++) {
        lastCounts[s] = putRun(counts[s], from + done, run, (s * recordFrames + filled) * 3);
      }
      done += run;
      filled += run;
      if (filled == recordFrames) {
        writeRecord();
      }
    }
  }

  private int putRun(int[] row, int from, int frames, int start) {
    int value = 0;
    for (int i = 0, at = start; i < frames; i++, at += 3) {
      value = Math.max(-MAX_COUNTS - 1, Math.min(MAX_COUNTS, row[from + i]));
      record[at] = (byte) value;
      record[at + 1] = (byte) (value >> 8);
      record[at + 2] = (byte) (value >> 16);
    }
    return value;
  }

  /** How many annotations still wait for a record with room. */
  public int annotationsWaiting() {
    return queued.size();
  }

  /** Whether closing now would add no samples. */
  public boolean whole() {
    return filled == 0 && queued.isEmpty();
  }

  /** Queues an annotation of any frame, past or future, for the next records that have room. */
  public void annotate(long frame, long durationFrames, String text) {
    requireOpen();
    if (text.isBlank()
        || text.getBytes(StandardCharsets.UTF_8).length > MAX_TEXT_BYTES
        || durationFrames < 0) {
      throw new IllegalArgumentException(
          "An annotation needs 1 to " + MAX_TEXT_BYTES + " bytes of text and no negative duration");
    }
    queued.add(list(frame, durationFrames, text.replaceAll("[\\x00\\x14\\x15]", " ")));
  }

  /**
   * Frames to append so that the last record is whole and every queued annotation, and one more,
   * has room.
   */
  public int framesToFinish() {
    int needed = 1;
    int used = 0;
    for (byte[] list : queued) {
      if (used + list.length > LIST_BYTES) {
        needed++;
        used = 0;
      }
      used += list.length;
    }
    return (used > 0 ? needed + 1 : needed) * recordFrames - filled;
  }

  /** Puts the whole records so far on the disk. */
  public void sync() throws IOException {
    file.getFD().sync();
  }

  /** Pads what is still needed with the last values, and syncs to disk. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (file) {
      while (filled > 0 || !queued.isEmpty()) {
        putFrame();
      }
      file.getFD().sync();
    }
  }

  private void putFrame() throws IOException {
    if (filled == recordFrames) {
      writeRecord(); // The last attempt failed.
    }
    for (int s = 0; s < lastCounts.length; s++) {
      int at = (s * recordFrames + filled) * 3;
      record[at] = (byte) lastCounts[s];
      record[at + 1] = (byte) (lastCounts[s] >> 8);
      record[at + 2] = (byte) (lastCounts[s] >> 16);
    }
    if (++filled == recordFrames) {
      writeRecord();
    }
  }

  private void writeRecord() throws IOException {
    int annotationsAt = record.length - ANNOTATION_BYTES;
    Arrays.fill(record, annotationsAt, record.length, (byte) 0);
    ByteBuffer annotations = ByteBuffer.wrap(record, annotationsAt, ANNOTATION_BYTES);
    annotations.put(list(records * recordFrames, 0, ""));
    int used = 0;
    int taken = 0;
    for (byte[] list : queued) {
      used += list.length;
      if (used > LIST_BYTES && taken > 0) {
        break;
      }
      annotations.put(list);
      taken++;
    }
    file.seek(headerBytes + records * record.length);
    file.write(record);
    file.seek(EdfHeader.RECORD_COUNT_AT);
    file.write(BdfHeader.recordCount(records + 1));
    records++;
    filled = 0;
    for (int i = 0; i < taken; i++) {
      queued.remove();
    }
  }

  private byte[] list(long frame, long durationFrames, String text) {
    String onset = (frame < 0 ? "" : "+") + seconds(frame);
    String duration =
        durationFrames == 0 ? "" : EdfAnnotations.DURATION_MARK + seconds(durationFrames);
    return (onset + duration + EdfAnnotations.TEXT_END + text + EdfAnnotations.TEXT_END + "\0")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** From integers: strict readers refuse the stray digits of a binary fraction. */
  private String seconds(long frames) {
    return BigDecimal.valueOf(frames)
        .divide(BigDecimal.valueOf(rateHz), 7, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The recording is closed");
    }
  }
}

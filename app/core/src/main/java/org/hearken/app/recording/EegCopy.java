package org.hearken.app.recording;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.patients.disk.OwnerOnly;

/** Writes another system's EEG as one of Hearken's recordings, with one channel and no identity. */
public final class EegCopy implements Closeable {
  private static final int FULL_SCALE_COUNTS = 8_000_000;
  private static final int LEAST_FULL_SCALE_UV = 1 << 9;

  /** A step is then 0.13 µV. Anything larger is no EEG, and is clipped. */
  private static final int MOST_FULL_SCALE_UV = 1 << 20;

  private final BdfWriter writer;
  private final MarkWriter marks;
  private final double countsPerUv;
  private final int[][] last = {{0}};
  private long frames;
  private long missing;

  /**
   * Starts a file, which must not exist.
   *
   * @param peakUv the largest sample to come, which must not be taken for the amplifier's rail
   */
  public EegCopy(Path file, int rateHz, double peakUv, LocalDateTime start) throws IOException {
    int fullScaleUv = LEAST_FULL_SCALE_UV;
    while (fullScaleUv < 1.01 * peakUv && fullScaleUv < MOST_FULL_SCALE_UV) {
      fullScaleUv *= 2;
    }
    countsPerUv = (double) FULL_SCALE_COUNTS / fullScaleUv;
    DiskWatch.STANDARD.checkBefore(file);
    writer =
        BdfWriter.create(
            file,
            rateHz,
            List.of(new BdfWriter.Signal("EEG", "uV", fullScaleUv, FULL_SCALE_COUNTS)),
            start);
    OwnerOnly.file(file);
    marks = new MarkWriter(writer);
  }

  /** A sample that is not a number becomes a gap. */
  public void append(double uv) throws IOException {
    if (Double.isFinite(uv)) {
      last[0][0] =
          (int)
              Math.max(
                  -FULL_SCALE_COUNTS, Math.min(FULL_SCALE_COUNTS, Math.rint(uv * countsPerUv)));
      flushGap();
      writer.append(last, 1);
      frames++;
    } else {
      skip(1);
    }
  }

  /** Leaves a gap of so many frames. */
  public void skip(long count) throws IOException {
    missing += count;
    // Filler repeats the sample before it. At the very start it has to wait for the one after.
    for (long i = 0; frames > 0 && i < count; i++) {
      writer.append(last, 1);
      frames++;
    }
  }

  private void flushGap() throws IOException {
    if (missing > 0) {
      for (; frames < missing; frames++) {
        writer.append(last, 1);
      }
      mark(frames - missing, new Mark.Gap(missing));
      missing = 0;
    }
  }

  public long frames() {
    return Math.max(frames, missing);
  }

  public void mark(long frame, Mark mark) {
    marks.write(frame, mark);
  }

  /** Fills the last data record, marked as no samples, and syncs the file to the disk. */
  @Override
  public void close() throws IOException {
    try (writer) {
      flushGap();
      skip(writer.framesToFinish());
      flushGap();
    }
  }
}

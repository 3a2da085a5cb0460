package org.hearken.app.monitor;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.Collectors;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.app.recording.DiskWatch;
import org.hearken.patients.disk.OwnerOnly;

/** Any montage as a BDF+ file, with gaps and notes as annotations. For one thread. */
final class MonitorFile {
  static final String GAP = "BAD_gap";
  static final String NOTE = "Note: ";

  /** With more waiting than this, gaps come faster than the records can list them. */
  private static final int CROWDED = 100;

  /** In characters, so that a label fits an annotation in any script. */
  private static final int LONGEST_LABEL = 150;

  private static final long CHECK_EVERY_SAMPLES = 4_000_000;

  private final Path path;
  private final BdfWriter writer;
  private final long checkEveryFrames;
  private long frames;
  private long checkedAt;
  private long gapFrom;
  private long gapUntil;

  MonitorFile(Path path, Montage montage) throws IOException {
    this.path = path;
    checkEveryFrames =
        Math.min(10L * montage.rateHz(), CHECK_EVERY_SAMPLES / montage.leads().size());
    writer =
        BdfWriter.create(
            path,
            montage.rateHz(),
            montage.leads().stream().map(MonitorFile::signal).toList(),
            LocalDateTime.now(ZoneId.systemDefault()));
    OwnerOnly.file(path);
  }

  void append(int[][] rows, int from, int count, boolean filledIn) throws IOException {
    if (filledIn) {
      gapFrom = gapUntil > gapFrom ? gapFrom : frames;
      gapUntil = frames + count;
    } else if (writer.annotationsWaiting() < CROWDED) {
      markGap();
    }
    try {
      writer.append(rows, from, count);
    } catch (IOException e) {
      throw DiskWatch.STANDARD.explain(path, e);
    }
    frames += count;
    if (frames - checkedAt >= checkEveryFrames) {
      checkedAt = frames;
      DiskWatch.STANDARD.checkDuring(path);
    }
  }

  void mark(long frame, long length, String label) {
    String text =
        label
            .codePoints()
            .limit(LONGEST_LABEL)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    if (!text.isBlank()) {
      writer.annotate(frame, Math.max(0, length), text);
    }
  }

  void note(long frame, String text) {
    writer.annotate(frame, 0, NOTE + text);
  }

  /** A last record that is not full is filled with held values, which are marked as a gap. */
  void close() throws IOException {
    try (writer) {
      markGap();
      if (!writer.whole()) {
        writer.annotate(frames, writer.framesToFinish(), GAP);
      }
    }
  }

  private void markGap() {
    if (gapUntil > gapFrom) {
      writer.annotate(gapFrom, gapUntil - gapFrom, GAP);
      gapFrom = gapUntil;
    }
  }

  /** A replayed file may have longer names and more digits than a BDF header has room for. */
  private static BdfWriter.Signal signal(Lead lead) {
    BigDecimal scale = BigDecimal.valueOf(lead.fullScale()).stripTrailingZeros();
    while (scale.toPlainString().length() > 7 && scale.scale() > 0) {
      scale =
          BigDecimal.valueOf(lead.fullScale()).setScale(scale.scale() - 1, RoundingMode.HALF_EVEN);
    }
    return new BdfWriter.Signal(
        ascii(lead.label(), 16),
        ascii(lead.unit(), 8),
        scale.doubleValue(),
        lead.fullScaleCounts());
  }

  private static String ascii(String text, int most) {
    String plain =
        Normalizer.normalize(text.replaceAll("[µμ]", "u"), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\P{Print}", "_");
    return plain.substring(0, Math.min(most, plain.length()));
  }
}

package org.hearken.app.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.interference.Finding;
import org.hearken.patients.disk.OwnerOnly;

/** Writes a unit's samples and marks to a BDF+ file, and only then analyses them. */
public final class Recorder {
  private final Path file;
  private final BdfWriter writer;
  private final MarkWriter marks;
  private final MarkedAnalysis analysis;
  private final SignalWatch watch;
  private final double uvPerCount;
  private final long firstFrame;
  private final int rateHz;
  private long frames;
  private long gapUntil;
  private int lastEeg;
  private int lastLoopback;

  /**
   * Starts a file, which must not exist.
   *
   * @param firstFrame the device's frame that will come first; marks are in the device's frames too
   */
  public Recorder(
      Path file,
      Montage montage,
      long firstFrame,
      AnalysisSettings settings,
      MarkedAnalysis.Listener listener)
      throws IOException {
    this.file = file;
    this.firstFrame = firstFrame;
    Lead eeg = montage.leads().get(0);
    uvPerCount = eeg.perCount();
    rateHz = montage.rateHz();
    DiskWatch.STANDARD.checkBefore(file);

    writer =
        BdfWriter.create(
            file,
            rateHz,
            montage.leads().stream()
                .map(
                    lead ->
                        new BdfWriter.Signal(
                            lead.label(), lead.unit(), lead.fullScale(), lead.fullScaleCounts()))
                .toList(),
            LocalDateTime.now(ZoneId.systemDefault()));
    OwnerOnly.file(file);
    marks = new MarkWriter(writer);
    watch = new SignalWatch(rateHz, eeg.fullScale(), settings.paradigm());
    analysis =
        new MarkedAnalysis(
            rateHz,
            eeg.fullScale(),
            settings,
            (label, frame, outcome, run) -> {
              watch.judged(label, run);
              listener.judged(label, frame + firstFrame, outcome, run);
            });
  }

  public MarkedAnalysis analysis() {
    return analysis;
  }

  /** What has lately been spoiling the signal, the gravest first. */
  public List<Finding> interference() {
    return watch.findings();
  }

  public long frames() {
    return frames;
  }

  public void accept(SampleBlock block) throws IOException {
    if (block.filledIn() && frames >= gapUntil) {
      mark(new Mark.Bridged(block.frames()));
    }
    append(block.eeg(), block.loopback());
    if (frames % rateHz < block.frames()) {
      DiskWatch.STANDARD.checkDuring(file);
    }
  }

  /** Marks the frame that comes next. */
  public void mark(Mark mark) {
    mark(firstFrame + frames, mark);
  }

  public void mark(long deviceFrame, Mark mark) {
    long frame = Math.max(0, deviceFrame - firstFrame);
    if (mark instanceof Mark.Gap gap) {
      gapUntil = Math.max(gapUntil, frame + gap.frames());
    }
    marks.write(frame, mark);
    analysis.mark(frame, mark);
    watch.mark(frame, mark);
  }

  /** Fills the last data record, marked as no samples, and syncs the file to the disk. */
  public void close() throws IOException {
    try (writer) {
      int padding = writer.framesToFinish();
      mark(new Mark.Gap(padding));
      int[] eeg = new int[padding];
      int[] loopback = new int[padding];
      Arrays.fill(eeg, lastEeg);
      Arrays.fill(loopback, lastLoopback);
      append(eeg, loopback);
    } finally {
      analysis.finish();
    }
  }

  public void sync() throws IOException {
    writer.sync();
  }

  private void append(int[] eeg, int[] loopback) throws IOException {
    try {
      writer.append(new int[][] {eeg, loopback}, eeg.length);
    } catch (IOException e) {
      throw DiskWatch.STANDARD.explain(file, e);
    }
    frames += eeg.length;
    lastEeg = eeg[eeg.length - 1];
    lastLoopback = loopback[eeg.length - 1];
    double[] uv = new double[eeg.length];
    Arrays.setAll(uv, i -> eeg[i] * uvPerCount);
    analysis.accept(uv, uv.length);
    watch.accept(uv, uv.length);
  }
}

package org.hearken.app.recording;

import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.analysis.paradigm.Paradigm;
import org.jspecify.annotations.Nullable;

/** Writes marks as annotations, and a paradigm before the first run that seeks it. */
final class MarkWriter {
  /** Within what the writer takes, and the 512 bytes that EDFbrowser keeps. */
  private static final int PART_BYTES = 480;

  private final BdfWriter writer;
  private @Nullable Paradigm written;

  MarkWriter(BdfWriter writer) {
    this.writer = writer;
  }

  void write(long frame, Mark mark) {
    if (mark instanceof Mark.Begin begin && !begin.header().settings().paradigm().equals(written)) {
      written = begin.header().settings().paradigm();
      String json = MarkText.json(written);
      for (int at = 0; at < json.length(); at += PART_BYTES) {
        write(
            frame,
            new Mark.ParadigmPart(json.substring(at, Math.min(json.length(), at + PART_BYTES))));
      }
    }
    writer.annotate(frame, MarkText.frames(mark), MarkText.of(mark));
  }
}

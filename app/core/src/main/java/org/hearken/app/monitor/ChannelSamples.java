package org.hearken.app.monitor;

import java.util.List;

/** A consumer's own copy of its channels, in their units. Samples that were lost are NaN. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too big to copy.
record ChannelSamples(long firstFrame, float[][] rows, List<Intake.Mark> marks) {
  int frames() {
    return rows[0].length;
  }

  /** The markers as a trigger channel: 1 at each. Gaps and notes are no events. */
  float[] markers() {
    float[] row = new float[frames()];
    for (Intake.Mark mark : marks) {
      if (mark.frame() >= firstFrame
          && !mark.label().startsWith("BAD_")
          && !mark.label().startsWith(MonitorFile.NOTE)) {
        row[(int) (mark.frame() - firstFrame)] = 1;
      }
    }
    return row;
  }

  long bytes() {
    return rows.length * (16 + (long) Float.BYTES * frames());
  }
}

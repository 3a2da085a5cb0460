package org.hearken.app.monitor;

/** A consumer's own copy of its channels, in their units. Samples that were lost are NaN. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too big to copy.
record Excerpt(long firstFrame, float[][] rows) {
  int frames() {
    return rows[0].length;
  }

  long bytes() {
    return rows.length * (16 + (long) Float.BYTES * frames());
  }
}

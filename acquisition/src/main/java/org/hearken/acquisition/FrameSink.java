package org.hearken.acquisition;

/** Takes an amplifier's samples in order, from one thread at a time. */
public interface FrameSink {
  /** Comes once, before any frames. */
  void begin(Montage montage);

  /** A row of counts for each lead, of which the first {@code frames} are new. Rows are reused. */
  void accept(int[][] counts, int frames);

  /** Comes before frames that only stand in for lost ones, so that the count stays the time. */
  void gap(long firstFrame, long frames);

  /** A marker of a replayed recording, which comes before its frame. */
  default void event(long frame, long frames, String label) {}

  /** A file has no more. A link never ends: it goes quiet. */
  default void ended() {}
}

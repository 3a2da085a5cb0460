package org.hearken.acquisition;

/** Takes a device's samples in order. Lost ones are filled in, so the count stays the time. */
public interface SampleSink {
  void accept(SampleBlock block);

  /** Comes before blocks that were lost, or whose place in time is not known. */
  void gap(long firstFrame, long frames);

  /** Comes after each packet, and several times a second when there are none. */
  void tick();
}

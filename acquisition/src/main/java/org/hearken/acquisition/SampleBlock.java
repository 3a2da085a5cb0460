package org.hearken.acquisition;

/** One packet's samples of both channels, in converter counts. */
public final class SampleBlock {
  private final int[] eeg;
  private final int[] loopback;
  private final boolean filledIn;
  private final long audioFramesSent;

  public SampleBlock(int[] eeg, int[] loopback, boolean filledIn, long audioFramesSent) {
    this.eeg = eeg;
    this.loopback = loopback;
    this.filledIn = filledIn;
    this.audioFramesSent = audioFramesSent;
  }

  public int frames() {
    return eeg.length;
  }

  /** Shared, not copied: read only. */
  public int[] eeg() {
    return eeg;
  }

  /** Shared, not copied: read only. */
  public int[] loopback() {
    return loopback;
  }

  /** Whether this stands in for a lost packet. */
  public boolean filledIn() {
    return filledIn;
  }

  /** How much audio had gone to the device when this arrived. */
  public long audioFramesSent() {
    return audioFramesSent;
  }
}

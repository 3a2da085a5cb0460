package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import org.hearken.acquisition.formats.parsing.Blocks;

/** The numbers in a BrainVision data file. */
sealed interface BrainVisionSamples permits BrainVisionBinary, BrainVisionText {
  long frames();

  /**
   * How many channels, from the first, are there whole: a vectorized file that is cut loses its
   * last.
   */
  int wholeChannels();

  /** The number stored at the lower rail, as {@link #highest} is that at the upper. */
  default double lowest() {
    return Double.NEGATIVE_INFINITY;
  }

  default double highest() {
    return Double.POSITIVE_INFINITY;
  }

  /** Streams these channels, each multiplied by its factor. */
  void read(int[] channels, double[] factors, Blocks blocks) throws IOException;
}

package org.hearken.acquisition.files;

/** Takes a recording's samples, a block at a time. */
@FunctionalInterface
public interface BlockSink {
  /** The first {@code count} values of each row are new. The arrays are used again afterwards. */
  void accept(double[][] uv, int count);
}

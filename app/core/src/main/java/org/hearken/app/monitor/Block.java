package org.hearken.app.monitor;

/**
 * A stretch of every channel, which is lent only for the call that it comes with.
 *
 * @param from where the stretch begins in each row
 * @param firstFrame its place in the stream
 * @param filledIn whether it only stands in for samples that were lost
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too big to copy.
record Block(int[][] rows, int from, int frames, long firstFrame, boolean filledIn) {
  long end() {
    return firstFrame + frames;
  }
}

package org.hearken.app.monitor;

/** Who sets a stream's speed. */
public enum Pace {
  /** A link cannot wait, so what finds the queue full is counted and marked as a gap. */
  LIVE,
  /** A file waits for the disk, and loses nothing. */
  FASTEST,
  /** A file is held to the speed at which it was recorded. */
  REAL_TIME
}

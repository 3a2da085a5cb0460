package org.hearken.patients;

/** How the onsets of a session's sounds were found. */
public enum OnsetTiming {
  LOOPBACK,
  TRIGGER,
  /** By when the sound was sent. It was heard an unknown time later, so no latency holds. */
  SOFTWARE,
  /** By the markers of an imported file. */
  MARKERS
}

package org.hearken.analysis.threshold;

/** How a threshold is searched for. */
public enum SearchKind {
  /** The customary steps of 20 and then 10 dB, with a whole run at each. */
  BRACKET,
  /** Keeps a probability for each threshold, and plays the level that teaches most. */
  ADAPTIVE
}

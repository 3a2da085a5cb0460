package org.hearken.analysis;

/** The test that decides whether a response is present. */
public enum DetectorKind {
  /** Hotelling's T² alone, which assumes nothing about the response's shape. */
  HOTELLING,
  /** Hotelling's T² and a match to plausible responses, which needs fewer sweeps. */
  GUIDED
}

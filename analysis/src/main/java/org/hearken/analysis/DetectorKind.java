package org.hearken.analysis;

/** The test that decides whether a response is present. */
public enum DetectorKind {
  HOTELLING
}

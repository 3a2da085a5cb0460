package org.hearken.analysis;

/** What a run says about the response. */
public enum Decision {
  PRESENT,
  ABSENT,
  INCONCLUSIVE
}

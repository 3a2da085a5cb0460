package org.hearken.analysis;

import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;

/** Whose response is expected. An infant's is later and broader, in a larger EEG. */
public enum AgeGroup {
  ADULT,
  INFANT;

  /**
   * @deprecated use {@link Paradigm#baselineMs}
   */
  @Deprecated public static final int BASELINE_MS = Caep.BASELINE_MS;

  /** The cortical paradigm for this age. */
  public Paradigm caep() {
    return this == ADULT ? Caep.ADULT : Caep.INFANT;
  }

  /**
   * @deprecated use {@link Paradigm#endMs}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public int sweepEndMs() {
    return caep().endMs();
  }

  /**
   * @deprecated use {@link Paradigm#bins}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public int firstBinMs() {
    return (int) caep().bins().firstMs();
  }
}

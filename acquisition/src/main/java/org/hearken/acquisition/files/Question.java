package org.hearken.acquisition.files;

/** What an ambiguous file leaves for the user to answer, in {@link ReadOptions}. */
public enum Question {
  /** Answered by {@link ReadOptions#withUnit}. */
  UNIT,
  /** Answered by {@link ReadOptions#withRate}. */
  RATE
}

package org.hearken.stimulus;

/** The ear that a sound is sent to. */
public enum Ear {
  RIGHT,
  LEFT
}

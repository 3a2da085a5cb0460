package org.hearken.stimulus;

import java.util.List;

/** The ear that is tested. */
public enum Ear {
  RIGHT,
  LEFT,
  /** Both together, from a loudspeaker. */
  BOTH;

  /** The two that an earphone or a bone vibrator can be put to. */
  public static final List<Ear> SIDES = List.of(RIGHT, LEFT);

  public Ear other() {
    return switch (this) {
      case RIGHT -> LEFT;
      case LEFT -> RIGHT;
      case BOTH -> BOTH;
    };
  }
}

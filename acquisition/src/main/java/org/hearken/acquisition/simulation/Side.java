package org.hearken.acquisition.simulation;

/** Which ear, or which output. */
enum Side {
  RIGHT,
  LEFT;

  Side other() {
    return this == RIGHT ? LEFT : RIGHT;
  }
}

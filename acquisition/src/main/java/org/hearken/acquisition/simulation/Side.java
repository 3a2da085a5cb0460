package org.hearken.acquisition.simulation;

/** Which ear. */
enum Side {
  RIGHT,
  LEFT
}

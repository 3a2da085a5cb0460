package org.hearken.acquisition;

/** What a unit's two outputs and its second input are connected to. */
public enum Wiring {
  /** Both outputs reach the ears, and channel 2 returns their sum. */
  LOOPBACK,
  /** The left output is the sound. The right reaches only channel 2, and carries a tag for each. */
  MARKER
}

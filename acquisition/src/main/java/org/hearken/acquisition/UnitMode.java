package org.hearken.acquisition;

/** The position of the switch on the unit. */
public enum UnitMode {
  /** Sound goes to the ears; channel 1 is the EEG and channel 2 the sound looped back. */
  RECORD,
  /** Sound drives the ground electrode; channel 1 is the active's return, 2 the reference's. */
  IMPEDANCE
}

package org.hearken.analysis;

/** Why a presented stimulus gave no sweep to the average. */
public enum DropReason {
  /** Past the rejection limit: a blink or a movement. */
  ARTEFACT,
  FLAT,
  CLIPPED,
  /** Samples are missing within the sweep. */
  GAP,
  /** The sweep runs past the start or the end of the recording. */
  EDGE,
  /** The loop-back shows that the sound was not played whole. */
  SOUND_DAMAGED,
  /** Neither the loop-back nor the shared clock gives the onset. */
  ONSET_UNKNOWN
}

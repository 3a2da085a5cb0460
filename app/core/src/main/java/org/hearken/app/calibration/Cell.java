package org.hearken.app.calibration;

import org.hearken.stimulus.Ear;
import org.jetbrains.annotations.ApiStatus;

/** What one reading is of. */
@ApiStatus.Internal
public sealed interface Cell {
  /** The loudspeaker's tones are for both ears. */
  record Tone(Ear ear, int hz) implements Cell {}

  record Speech(String sound) implements Cell {}
}

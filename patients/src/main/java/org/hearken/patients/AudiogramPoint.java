package org.hearken.patients;

import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** A place on the audiogram. */
public record AudiogramPoint(Ear ear, Transducer transducer, int hz) {
  /** Where this tone belongs, whatever its level and masker. */
  public static AudiogramPoint of(Stimulus.Tone tone) {
    return new AudiogramPoint(tone.ear(), tone.transducer(), tone.hz());
  }

  /** Whether the stimulus is a tone that belongs here. */
  public boolean holds(Stimulus stimulus) {
    return stimulus instanceof Stimulus.Tone tone && equals(of(tone));
  }

  AudiogramPoint inOtherEar() {
    return new AudiogramPoint(ear.other(), transducer, hz);
  }
}

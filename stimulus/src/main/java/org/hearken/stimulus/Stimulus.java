package org.hearken.stimulus;

import org.jspecify.annotations.Nullable;

/** What a patient is played in one run. */
public sealed interface Stimulus {
  Ear ear();

  Transducer transducer();

  Level level();

  /**
   * A tone burst.
   *
   * @param masker the effective level of the steady noise in the other ear, if there is any
   */
  record Tone(Ear ear, Transducer transducer, int hz, DbHl level, @Nullable DbHl masker)
      implements Stimulus {}

  /**
   * A speech sound from the loudspeaker. To test one ear, the operator blocks the other.
   *
   * @param sound its name, such as /m/
   */
  record Speech(Ear ear, String sound, DbSpl level, boolean aided) implements Stimulus {
    @Override
    public Transducer transducer() {
      return Transducer.SOUND_FIELD;
    }
  }
}

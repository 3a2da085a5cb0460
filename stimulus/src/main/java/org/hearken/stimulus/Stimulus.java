package org.hearken.stimulus;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a patient is played in one run. */
public sealed interface Stimulus {
  Ear ear();

  Transducer transducer();

  Level level();

  /** The effective level of the steady noise in the other ear, if there is any. */
  default @Nullable DbHl masker() {
    return null;
  }

  /** Answers for whichever kind this is. A new kind adds a case here, which no caller can miss. */
  default <T> T match(Function<Tone, T> ofTone, Function<Speech, T> ofSpeech) {
    return this instanceof Tone tone ? ofTone.apply(tone) : ofSpeech.apply((Speech) this);
  }

  default Optional<Tone> asTone() {
    return match(Optional::of, speech -> Optional.empty());
  }

  default Optional<Speech> asSpeech() {
    return match(tone -> Optional.empty(), Optional::of);
  }

  /** Whether the two differ in level or masking alone. */
  default boolean sameSound(Stimulus other) {
    return identity(this).equals(identity(other));
  }

  private static List<Object> identity(Stimulus stimulus) {
    return stimulus.match(
        tone -> List.of(tone.ear(), tone.transducer(), tone.hz()),
        speech -> List.of(speech.ear(), speech.sound(), speech.aided()));
  }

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

package org.hearken.app.session;

import java.util.Optional;
import org.hearken.stimulus.Renderer;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.Stimulus;

/** Turns a programme's stimuli into sound. */
interface SoundSource {
  Sound sound(Stimulus stimulus);

  Optional<Sound> masker(Stimulus stimulus);

  /** The stimulus's name in the recording. */
  String label(Stimulus stimulus);

  static SoundSource of(Renderer renderer, boolean loudConfirmed) {
    return new SoundSource() {
      @Override
      public Sound sound(Stimulus stimulus) {
        return renderer.render(stimulus, loudConfirmed);
      }

      @Override
      public Optional<Sound> masker(Stimulus stimulus) {
        return renderer.masker(stimulus);
      }

      @Override
      public String label(Stimulus stimulus) {
        return Labels.of(stimulus);
      }
    };
  }
}

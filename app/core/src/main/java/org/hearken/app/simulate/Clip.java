package org.hearken.app.simulate;

import java.util.Optional;
import java.util.SplittableRandom;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/**
 * One stimulus as the converter would get it, with a lead of masker alone.
 *
 * @param left never changed once made
 */
@SuppressWarnings("ArrayRecordComponent") // PCM, which is never compared.
record Clip(short[] left, short[] right) {
  static final int LEAD_FRAMES = 1024;

  /** The loudspeaker is on the right output. */
  static Clip of(Stimulus stimulus, Sound burst, Optional<Sound> masker, SplittableRandom dither) {
    int frames = LEAD_FRAMES + burst.frames();
    short[] sound = new short[frames];
    short[] noise = new short[frames];
    quantise(burst, sound, LEAD_FRAMES, dither);
    masker.ifPresent(loop -> quantise(loop, noise, 0, dither));
    boolean onLeft = stimulus.ear() == Ear.LEFT && stimulus.transducer() != Transducer.SOUND_FIELD;
    return onLeft ? new Clip(sound, noise) : new Clip(noise, sound);
  }

  /** Dithered, since a tone near 0 dB HL is smaller than one count. */
  private static void quantise(Sound sound, short[] pcm, int from, SplittableRandom dither) {
    double[] counts = sound.sumInCounts();
    for (int i = from; i < pcm.length; i++) {
      double dithered =
          counts[(i - from) % counts.length] + dither.nextDouble() - dither.nextDouble();
      pcm[i] = (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(dithered)));
    }
  }
}

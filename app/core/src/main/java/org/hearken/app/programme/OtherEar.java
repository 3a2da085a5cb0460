package org.hearken.app.programme;

import java.util.OptionalDouble;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the ear that is not being tested, at one frequency.
 *
 * @param boneDb how well its cochlea may hear
 * @param gapDb how much of a masker its middle ear may lose
 * @param earphone what it wears for the masker, which stays on between masked runs; null if the
 *     test has no masking
 */
record OtherEar(double boneDb, double gapDb, @Nullable Transducer earphone) {
  /** An ear of which nothing is known is taken to hear normally. */
  private static final double NORMAL_DB = 0;

  /**
   * Without a bone threshold, a test by air takes the other ear's loss to be in its cochlea. A test
   * by bone is made because that is in doubt, and takes the cochlea to be normal.
   */
  static OtherEar of(
      Transducer testedBy,
      @Nullable Transducer earphone,
      OptionalDouble airDb,
      OptionalDouble boneDb) {
    double bone = boneDb.orElse(testedBy == Transducer.BONE ? NORMAL_DB : airDb.orElse(NORMAL_DB));
    return new OtherEar(bone, Math.max(0, airDb.orElse(bone) - bone), earphone);
  }

  boolean couldHear(AudiogramPoint point, double levelDb) {
    if (point.transducer() == Transducer.SOUND_FIELD) {
      return false;
    }
    Stimulus.Tone tone = PlayableLevels.tone(point, levelDb, null);
    return earphone == null
        ? Masking.couldCross(tone.transducer(), tone.level(), boneDb)
        : Masking.couldCross(tone, earphone, boneDb);
  }

  /** The masker to ask for, in whole steps of 5 dB. */
  double maskerDb(AudiogramPoint point, double levelDb) {
    Stimulus.Tone tone = PlayableLevels.tone(point, levelDb, null);
    double wanted = Masking.masker(tone, carrier(), gapDb).value();
    return Math.min(5 * Math.ceil(wanted / 5), Masking.overmasksAbove(tone.level()).value());
  }

  /** Whether a tone's masker covers all of it that can cross. */
  boolean keptOut(Stimulus.Tone tone) {
    return Masking.keepsOut(tone, carrier(), gapDb);
  }

  /** An unknown earphone is taken to be of the kind that occludes most. */
  private Transducer carrier() {
    return earphone == null ? Transducer.SUPRA_AURAL : earphone;
  }
}

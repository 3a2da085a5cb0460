package org.hearken.app.programme;

import java.util.OptionalDouble;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/**
 * What is known of the ear that is not being tested, at one frequency.
 *
 * @param boneDb how well its cochlea may hear
 * @param gapDb how much of a masker its middle ear may lose
 */
record OtherEar(double boneDb, double gapDb) {
  /** An ear of which nothing is known is taken to hear normally. */
  private static final double NORMAL_DB = 0;

  /** A louder masker than this above the tone could cross back, and mask the test ear. */
  private static final double OVERMASKING_DB = 40;

  /**
   * Without a bone threshold, a test by air takes the other ear's loss to be in its cochlea. A test
   * by bone is made because that is in doubt, and takes the cochlea to be normal.
   */
  static OtherEar of(Transducer testedBy, OptionalDouble airDb, OptionalDouble boneDb) {
    double bone = boneDb.orElse(testedBy == Transducer.BONE ? NORMAL_DB : airDb.orElse(NORMAL_DB));
    return new OtherEar(bone, Math.max(0, airDb.orElse(bone) - bone));
  }

  boolean couldHear(AudiogramPoint point, double levelDb) {
    return point.transducer() != Transducer.SOUND_FIELD
        && Masking.couldCross(point.transducer(), new DbHl(levelDb), boneDb);
  }

  /** The masker to ask for, in whole steps of 5 dB. */
  double maskerDb(AudiogramPoint point, double levelDb) {
    double wanted = Masking.masker(point.transducer(), new DbHl(levelDb), gapDb).value();
    return Math.min(5 * Math.ceil(wanted / 5), levelDb + OVERMASKING_DB);
  }

  /** Whether a tone's masker covers all of it that can cross. */
  boolean keptOut(Stimulus.Tone tone) {
    DbHl masker = tone.masker();
    return masker != null
        && masker.value() - gapDb > Masking.crossesAt(tone.transducer(), tone.level()).value();
  }
}

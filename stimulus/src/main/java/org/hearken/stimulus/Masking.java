package org.hearken.stimulus;

import java.util.List;
import java.util.Optional;

/** When the other ear could be the one that answers, and how much noise keeps it out. */
public final class Masking {
  private static final double MARGIN_DB = 10;

  /** A masker further than this above the tone could cross back, and mask the test ear. */
  private static final double OVERMASKING_DB = 40;

  private Masking() {}

  /**
   * What carries the noise: an earphone's own pair, and for bone the first calibrated earphone.
   * Empty in the sound field, and for bone where no earphone is calibrated.
   */
  public static Optional<Transducer> earphone(Transducer ofTone, List<Transducer> calibrated) {
    return ofTone == Transducer.BONE
        ? calibrated.stream().filter(Transducer::isEarphone).findFirst()
        : Optional.of(ofTone).filter(Transducer::isEarphone);
  }

  /** The most that can reach the other cochlea while that ear is open. */
  public static DbHl crossesAt(Transducer transducer, DbHl level) {
    return new DbHl(level.value() - leastInterauralAttenuationDb(transducer));
  }

  /** For a tone by bone, this holds only while the other ear is open. */
  public static boolean couldCross(
      Transducer transducer, DbHl level, double otherBoneThresholdDbHl) {
    return crossesAt(transducer, level).value() >= otherBoneThresholdDbHl;
  }

  /** Whether the other ear could hear the tone while it wears this earphone, silent or not. */
  public static boolean couldCross(
      Stimulus.Tone tone, Transducer earphone, double otherBoneThresholdDbHl) {
    return couldCross(
        tone.transducer(), tone.level(), otherBoneThresholdDbHl - occlusionDb(tone, earphone));
  }

  /**
   * The effective level for the other ear, without the occlusion effect. That is too little for a
   * tone by bone below 2 kHz, which needs {@link #masker(Stimulus.Tone, Transducer, double)}.
   */
  public static DbHl masker(Transducer transducer, DbHl level, double otherAirBoneGapDb) {
    double dbHl = crossesAt(transducer, level).value() + MARGIN_DB + Math.max(0, otherAirBoneGapDb);
    return new DbHl(Math.max(LevelLimits.FLOOR.value(), dbHl));
  }

  /** The effective level that the other ear needs from this earphone. */
  public static DbHl masker(Stimulus.Tone tone, Transducer earphone, double otherAirBoneGapDb) {
    return masker(tone.transducer(), tone.level(), handicapDb(tone, earphone, otherAirBoneGapDb));
  }

  /** Whether the tone's own masker covers all of it that can cross. */
  public static boolean keepsOut(
      Stimulus.Tone tone, Transducer earphone, double otherAirBoneGapDb) {
    DbHl masker = tone.masker();
    return masker != null
        && masker.value() - handicapDb(tone, earphone, otherAirBoneGapDb)
            > crossesAt(tone.transducer(), tone.level()).value();
  }

  /** Above this the noise could hide the tone from the test ear as well. */
  public static DbHl overmasksAbove(DbHl level) {
    return new DbHl(level.value() + OVERMASKING_DB);
  }

  /**
   * The noise must pass the other middle ear, and a covered ear hears bone better. A conductive
   * loss takes the occlusion effect away, so only the larger of the two counts.
   */
  private static double handicapDb(Stimulus.Tone tone, Transducer earphone, double gapDb) {
    return Math.max(gapDb, occlusionDb(tone, earphone));
  }

  /** How much louder a tone by bone is in an ear that the earphone covers. */
  private static double occlusionDb(Stimulus.Tone tone, Transducer earphone) {
    if (tone.transducer() != Transducer.BONE || tone.hz() >= 2000) {
      return 0;
    }
    if (tone.hz() >= 1000) {
      return 10;
    }
    if (earphone == Transducer.INSERT) {
      return 15;
    }
    return tone.hz() >= 500 ? 20 : 30;
  }

  private static double leastInterauralAttenuationDb(Transducer transducer) {
    return switch (transducer) {
      case INSERT -> 50;
      case SUPRA_AURAL, CIRCUMAURAL -> 40;
      case BONE, SOUND_FIELD -> 0;
    };
  }
}

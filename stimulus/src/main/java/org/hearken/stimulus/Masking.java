package org.hearken.stimulus;

/** When the other ear could be the one that answers, and how much noise keeps it out. */
public final class Masking {
  private static final double MARGIN_DB = 10;

  private Masking() {}

  /** The most that can reach the other cochlea. */
  public static DbHl crossesAt(Transducer transducer, DbHl level) {
    return new DbHl(level.value() - leastInterauralAttenuationDb(transducer));
  }

  public static boolean couldCross(
      Transducer transducer, DbHl level, double otherBoneThresholdDbHl) {
    return crossesAt(transducer, level).value() >= otherBoneThresholdDbHl;
  }

  /**
   * The effective level for the other ear. The noise, unlike the tone, must pass its middle ear.
   */
  public static DbHl masker(Transducer transducer, DbHl level, double otherAirBoneGapDb) {
    double dbHl = crossesAt(transducer, level).value() + MARGIN_DB + Math.max(0, otherAirBoneGapDb);
    return new DbHl(Math.max(LevelLimits.FLOOR.value(), dbHl));
  }

  private static double leastInterauralAttenuationDb(Transducer transducer) {
    return switch (transducer) {
      case INSERT -> 50;
      case SUPRA_AURAL, CIRCUMAURAL -> 40;
      case BONE, SOUND_FIELD -> 0;
    };
  }
}

package org.hearken.stimulus;

import java.util.List;

/**
 * A transducer on the coupler that it was measured in. The coupler decides the reference levels:
 * the same insert differs by up to 15.5 dB between its two.
 */
public enum Coupler {
  ER3A_2CC(Transducer.INSERT, 14, 5.5, 0, 3, 3.5, 5.5, 2, 0),
  ER3A_IEC711(Transducer.INSERT, 17.5, 9.5, 5.5, 11.5, 13, 15, 16, 15.5),
  TDH39(Transducer.SUPRA_AURAL, 25.5, 11.5, 7, 9, 10, 9.5, 15.5, 13),
  HDA200(Transducer.CIRCUMAURAL, 18, 11, 5.5, 4.5, 2.5, 9.5, 17, 17.5),
  /** On the mastoid. Its levels are forces, in dB re 1 µN. */
  B71(Transducer.BONE, 67, 58, 42.5, 31, 30, 35.5, 40, 40),
  /** A loudspeaker in front, heard with both ears. */
  FREE_FIELD(Transducer.SOUND_FIELD, 11.4, 4.4, 2.4, -1.3, -5.8, -5.4, 4.3, 12.6);

  /** The audiometric frequencies that have a reference level. */
  public static final List<Integer> FREQUENCIES_HZ =
      List.of(250, 500, 1000, 2000, 3000, 4000, 6000, 8000);

  private final Transducer transducer;

  @SuppressWarnings("ImmutableEnumChecker") // Never written to, and never handed out.
  private final double[] zeroHlDbSpl;

  Coupler(Transducer transducer, double... zeroHlDbSpl) {
    this.transducer = transducer;
    this.zeroHlDbSpl = zeroHlDbSpl;
  }

  public Transducer transducer() {
    return transducer;
  }

  /** The sound pressure that is 0 dB HL at this frequency. */
  public DbSpl zeroHl(int hz) {
    int column = FREQUENCIES_HZ.indexOf(hz);
    if (column < 0) {
      throw SoundRefusedException.of("noReference", hz, FREQUENCIES_HZ);
    }
    return new DbSpl(zeroHlDbSpl[column]);
  }
}

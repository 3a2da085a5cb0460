package org.hearken.stimulus;

/** How loud a patient may be tested. A level past a limit is refused, never rounded down. */
public enum LevelLimits {
  ADULT(100, 100),
  /** An infant's small ear canal adds 10 to 20 dB, and most when an insert closes it. */
  INFANT(90, 85);

  public static final DbHl CONFIRM_ABOVE = new DbHl(80);
  public static final DbHl FLOOR = new DbHl(-10);
  static final DbSpl FIELD_FLOOR = new DbSpl(0);
  static final DbSpl FIELD_CEILING = new DbSpl(85);

  /** Above these a vibrator distorts, and is felt as well as heard. */
  private static final DbHl BONE_CEILING = new DbHl(60);

  private static final DbHl BONE_CEILING_BELOW_500_HZ = new DbHl(45);

  private final double ceilingDbHl;
  private final double insertCeilingDbHl;

  LevelLimits(double ceilingDbHl, double insertCeilingDbHl) {
    this.ceilingDbHl = ceilingDbHl;
    this.insertCeilingDbHl = insertCeilingDbHl;
  }

  /** The highest ceiling of any earphone. That of inserts may be lower. */
  public DbHl ceiling() {
    return new DbHl(ceilingDbHl);
  }

  /** The ceiling through this earphone, for tones and masking noise alike. */
  public DbHl earphoneCeiling(Transducer earphone) {
    return earphone == Transducer.INSERT ? new DbHl(insertCeilingDbHl) : ceiling();
  }

  public DbHl ceiling(Transducer transducer, int hz) {
    return switch (transducer) {
      case INSERT, SUPRA_AURAL, CIRCUMAURAL -> earphoneCeiling(transducer);
      case BONE -> hz < 500 ? BONE_CEILING_BELOW_500_HZ : BONE_CEILING;
      case SOUND_FIELD ->
          new DbHl(
              Math.min(ceilingDbHl, FIELD_CEILING.value() - Coupler.FREE_FIELD.zeroHl(hz).value()));
    };
  }

  /** The same 80 dB holds for hearing level and for sound pressure. */
  public static boolean needsConfirmation(Level level) {
    return level.value() > CONFIRM_ABOVE.value();
  }

  /** Whether the sound, its masker, or a tone's pressure in the sound field is that loud. */
  public static boolean needsConfirmation(Stimulus stimulus) {
    if (needsConfirmation(stimulus.level())) {
      return true;
    }
    return stimulus instanceof Stimulus.Tone tone
        && ((tone.masker() != null && needsConfirmation(tone.masker()))
            || (tone.transducer() == Transducer.SOUND_FIELD
                && needsConfirmation(inField(tone.hz(), tone.level()))));
  }

  /** Throws unless this level may be played through some earphone. */
  public void check(DbHl level, boolean confirmed) {
    check(level, ceiling(), confirmed);
  }

  /** Throws unless this level may be played through this earphone. */
  public void checkEarphone(Transducer earphone, DbHl level, boolean confirmed) {
    check(level, earphoneCeiling(earphone), confirmed);
  }

  /** Throws unless a tone may be played at this level. */
  public void check(Transducer transducer, int hz, DbHl level, boolean confirmed) {
    check(level, ceiling(transducer, hz), confirmed);
    if (transducer == Transducer.SOUND_FIELD) {
      checkConfirmed(inField(hz, level), confirmed);
    }
  }

  /** Throws unless the loudspeaker may play at this level. */
  public void check(DbSpl level, boolean confirmed) {
    if (!(level.value() >= FIELD_FLOOR.value() && level.value() <= FIELD_CEILING.value())) {
      throw SoundRefusedException.of(
          "outOfRangeSpl", level.value(), FIELD_FLOOR.value(), FIELD_CEILING.value());
    }
    checkConfirmed(level, confirmed);
  }

  private static void check(DbHl level, DbHl ceiling, boolean confirmed) {
    if (!(level.value() >= FLOOR.value() && level.value() <= ceiling.value())) {
      throw SoundRefusedException.of("outOfRange", level.value(), FLOOR.value(), ceiling.value());
    }
    checkConfirmed(level, confirmed);
  }

  private static void checkConfirmed(Level level, boolean confirmed) {
    if (needsConfirmation(level) && !confirmed) {
      String key = level instanceof DbSpl ? "unconfirmedSpl" : "unconfirmed";
      throw SoundRefusedException.of(key, level.value(), CONFIRM_ABOVE.value());
    }
  }

  private static DbSpl inField(int hz, DbHl level) {
    return new DbSpl(level.value() + Coupler.FREE_FIELD.zeroHl(hz).value());
  }
}

package org.hearken.stimulus;

/** How loud a patient may be tested. A level past a limit is refused, never rounded down. */
public enum LevelLimits {
  ADULT(100),
  /** An infant's small ear canal adds 10 to 20 dB. */
  INFANT(90);

  public static final DbHl CONFIRM_ABOVE = new DbHl(80);
  public static final DbHl FLOOR = new DbHl(-10);

  private final double ceilingDbHl;

  LevelLimits(double ceilingDbHl) {
    this.ceilingDbHl = ceilingDbHl;
  }

  public DbHl ceiling() {
    return new DbHl(ceilingDbHl);
  }

  public static boolean needsConfirmation(DbHl level) {
    return level.value() > CONFIRM_ABOVE.value();
  }

  /** Throws unless this level may be played. */
  public void check(DbHl level, boolean confirmed) {
    if (!(level.value() >= FLOOR.value() && level.value() <= ceilingDbHl)) {
      throw Refusals.of("outOfRange", level.value(), FLOOR.value(), ceilingDbHl);
    }
    if (needsConfirmation(level) && !confirmed) {
      throw Refusals.of("unconfirmed", level.value(), CONFIRM_ABOVE.value());
    }
  }
}

package org.hearken.patients;

/** Called before the tables of an earlier version are changed. If it throws, they are not. */
@FunctionalInterface
public interface BeforeMigration {
  /** For records that nobody would miss. */
  BeforeMigration NONE = dump -> {};

  void backUp(DumpSource dump);
}

package org.hearken.patients;

import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import java.nio.file.Path;
/** Clinics for the storage tests. */
final class Stores {
  static final String PASSWORD = "seven quiet herons";

  private Stores() {}

  static Access newClinic(Path folder) {
    return KeyRing.create(folder, "Admin", PASSWORD.toCharArray(), Cost.LOWEST).access();
  }
}

package org.hearken.patients.access;

import java.text.Normalizer;
import java.util.Locale;

/** An operator in the key file. The seal binds name and role to the key that a password opens. */
record Entry(Operator operator, WrappedKey wrapped, String seal) {
  static Entry sealed(Operator operator, WrappedKey wrapped, ClinicKey key) {
    return new Entry(
        operator,
        wrapped,
        key.seal("operator", operator.id(), operator.name(), operator.role(), wrapped.key()));
  }

  boolean intact(ClinicKey key) {
    return sealed(operator, wrapped, key).seal.equals(seal);
  }

  /** Names that differ only in case or spacing are one name. */
  static String nameKey(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }
}

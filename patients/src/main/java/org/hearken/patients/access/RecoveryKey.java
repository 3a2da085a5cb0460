package org.hearken.patients.access;

import java.util.Locale;
import org.hearken.stimulus.text.Messages;

/** 160 random bits in Crockford's base 32, which has no letter that looks like a digit. */
final class RecoveryKey {
  private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  private static final int LENGTH = 32;
  private static final int GROUP = 4;

  private RecoveryKey() {}

  static String random() {
    StringBuilder key = new StringBuilder();
    byte[] bytes = ClinicKey.randomBytes(LENGTH);
    for (int i = 0; i < LENGTH; i++) {
      key.append(i > 0 && i % GROUP == 0 ? "-" : "").append(ALPHABET.charAt(bytes[i] & 31));
    }
    return key.toString();
  }

  /** The key's characters alone, however it was typed. */
  static char[] read(String typed) {
    String key =
        typed
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}]", "")
            .replace('O', '0')
            .replace('I', '1')
            .replace('L', '1');
    if (key.length() != LENGTH) {
      throw new AccessException(Messages.of("recovery.length", LENGTH, key.length()));
    }
    return key.toCharArray();
  }
}

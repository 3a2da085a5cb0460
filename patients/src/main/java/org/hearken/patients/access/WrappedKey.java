package org.hearken.patients.access;

import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The clinic key under AES-256-GCM, keyed by Argon2id of a secret. All in hexadecimal. */
record WrappedKey(String salt, String nonce, String key) {
  private static final HexFormat HEX = HexFormat.of();
  private static final int SALT_BYTES = 16;
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;

  WrappedKey {
    if (HEX.parseHex(salt).length != SALT_BYTES
        || HEX.parseHex(nonce).length != NONCE_BYTES
        || HEX.parseHex(key).length != ClinicKey.BYTES + TAG_BYTES) {
      throw new IllegalArgumentException("Not a wrapped key");
    }
  }

  static WrappedKey of(ClinicKey clinicKey, char[] secret, Cost cost) {
    WrappedKey blank = decoy();
    try {
      byte[] wrapped = blank.cipher(Cipher.ENCRYPT_MODE, secret, cost).doFinal(clinicKey.secret());
      return new WrappedKey(blank.salt, blank.nonce, HEX.formatHex(wrapped));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has AES-GCM", e);
    }
  }

  /** One that nothing opens, and that takes as long to try as any other. */
  static WrappedKey decoy() {
    return new WrappedKey(
        HEX.formatHex(ClinicKey.randomBytes(SALT_BYTES)),
        HEX.formatHex(ClinicKey.randomBytes(NONCE_BYTES)),
        HEX.formatHex(ClinicKey.randomBytes(ClinicKey.BYTES + TAG_BYTES)));
  }

  /** Empty if the secret is wrong. */
  Optional<ClinicKey> open(char[] secret, Cost cost) {
    try {
      return Optional.of(
          new ClinicKey(cipher(Cipher.DECRYPT_MODE, secret, cost).doFinal(HEX.parseHex(key))));
    } catch (AEADBadTagException e) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has AES-GCM", e);
    }
  }

  private Cipher cipher(int mode, char[] secret, Cost cost) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(
        mode,
        new SecretKeySpec(cost.stretch(secret, HEX.parseHex(salt)), "AES"),
        new GCMParameterSpec(TAG_BYTES * Byte.SIZE, HEX.parseHex(nonce)));
    return cipher;
  }
}

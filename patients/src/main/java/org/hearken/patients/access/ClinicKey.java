package org.hearken.patients.access;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.crypto.params.KeyParameter;

/**
 * The clinic's one random secret. Nothing uses it directly: each purpose has a key made from it.
 */
public final class ClinicKey {
  static final int BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] secret;

  ClinicKey(byte[] secret) {
    this.secret = secret.clone();
  }

  public static ClinicKey random() {
    return new ClinicKey(randomBytes(BYTES));
  }

  static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  /** Gives 32 bytes by HKDF-SHA-256, with no salt and the purpose as its "info". */
  public byte[] derive(String purpose) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(new HKDFParameters(secret, new byte[0], purpose.getBytes(StandardCharsets.UTF_8)));
    byte[] key = new byte[BYTES];
    hkdf.generateBytes(key, 0, BYTES);
    return key;
  }

  /** An HMAC-SHA-256 of the fields in hexadecimal, which only a holder of this key can make. */
  public String seal(String purpose, Object... fields) {
    HMac mac = new HMac(new SHA256Digest());
    mac.init(new KeyParameter(derive(purpose)));
    for (Object field : fields) {
      // With its length, so that no text can be moved from one field to the next.
      String text = field.toString();
      byte[] bytes = (text.length() + ":" + text).getBytes(StandardCharsets.UTF_8);
      mac.update(bytes, 0, bytes.length);
    }
    byte[] seal = new byte[mac.getMacSize()];
    mac.doFinal(seal, 0);
    return HexFormat.of().formatHex(seal);
  }

  /** For the demo clinic, which keeps no secret. */
  public static ClinicKey none() {
    return new ClinicKey(new byte[BYTES]);
  }

  byte[] secret() {
    return secret.clone();
  }
}

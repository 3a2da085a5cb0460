package org.hearken.patients.access;

import java.nio.charset.StandardCharsets;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** How much work Argon2id makes of one password. */
public record Cost(int memoryKiB, int passes, int lanes) {
  /** The second of RFC 9106's recommended settings. */
  static final Cost STANDARD = new Cost(64 * 1024, 3, 4);

  /** No protection at all: for tests. */
  public static final Cost LOWEST = new Cost(8, 1, 1);

  /** The upper limits keep a damaged key file from exhausting the computer. */
  public Cost {
    if (lanes < 1 || lanes > 16 || passes < 1 || passes > 32) {
      throw new IllegalArgumentException("Argon2 passes or lanes out of range");
    }
    if (memoryKiB < 8 * lanes || memoryKiB > 256 * 1024) {
      throw new IllegalArgumentException("Argon2 memory out of range");
    }
  }

  byte[] stretch(char[] password, byte[] salt) {
    Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
    argon2.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
            .withMemoryAsKB(memoryKiB)
            .withIterations(passes)
            .withParallelism(lanes)
            .withSalt(salt)
            .build());
    byte[] key = new byte[ClinicKey.BYTES];
    argon2.generateBytes(Passwords.plain(password).getBytes(StandardCharsets.UTF_8), key);
    return key;
  }
}

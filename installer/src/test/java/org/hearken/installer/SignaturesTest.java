package org.hearken.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignaturesTest {
  @TempDir Path folder;

  @Test
  void aSignedLibraryLosesItsSignatureAndNothingElse() throws Exception {
    Path signed = jarOf(Argon2BytesGenerator.class);
    Path copy = Files.copy(signed, folder.resolve("copy.jar"));

    Signatures.remove(copy);

    try (JarFile before = new JarFile(signed.toFile());
        JarFile after = new JarFile(copy.toFile())) {
      assertThat(
              before.stream().map(JarEntry::getName).filter(name -> after.getEntry(name) == null))
          .map(name -> name.substring(name.lastIndexOf('.')))
          .containsExactlyInAnyOrder(".SF", ".DSA");
      assertThat(after.getManifest().getEntries()).isEmpty();
      assertThat(after.getManifest().getMainAttributes())
          .isEqualTo(before.getManifest().getMainAttributes());
    }
  }

  @Test
  void anyOtherLibraryStaysTheSameToTheByte() throws Exception {
    Path plain = jarOf(Test.class);
    Path copy = Files.copy(plain, folder.resolve("copy.jar"));

    Signatures.remove(copy);

    assertThat(copy).hasSameBinaryContentAs(plain);
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

package org.hearken.analysis;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The folder of public recordings. Without it, the tests that need it are skipped. */
final class PublicData {
  private PublicData() {}

  static Path resolve(String name) {
    String folder = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(folder != null && !folder.isBlank(), "HEARKEN_TEST_DATA is not set");
    return Path.of(folder).resolve(name);
  }
}

package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFoldersTest {
  @Test
  void followsEachSystemsCustom(@TempDir Path home) {
    Path other = home.resolve("other");

    assertThat(DataFolders.of("Windows 11", Map.of("APPDATA", other.toString()), home))
        .isEqualTo(other.resolve("Hearken"));
    assertThat(DataFolders.of("Mac OS X", Map.of(), home))
        .isEqualTo(home.resolve("Library/Application Support/Hearken"));
    assertThat(DataFolders.of("Linux", Map.of("XDG_DATA_HOME", other.toString()), home))
        .isEqualTo(other.resolve("hearken"));
    assertThat(DataFolders.of("Linux", Map.of("XDG_DATA_HOME", ""), home))
        .isEqualTo(home.resolve(".local/share/hearken"));
    assertThat(DataFolders.demo()).isNotEqualTo(DataFolders.standard());
  }
}

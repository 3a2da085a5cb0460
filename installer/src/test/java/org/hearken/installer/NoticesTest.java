package org.hearken.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
  @TempDir Path repository;

  @Test
  void aLicenceIsInheritedAndAJarsOwnNoticeIsCopied() throws IOException {
    pom("family", "<licenses><license><name>Made-up Licence</name></license></licenses>");
    Path jar =
        jar(
            pom(
                "child",
                "<parent><groupId>made.up</groupId><artifactId>family</artifactId><version>1</version></parent>"));

    assertThat(notices().of(List.of(jar)))
        .containsSubsequence(
            "library.jar",
            "Made-up Licence",
            "text of META-INF/NOTICE.txt",
            "Mozilla Public License")
        .doesNotContain("License.class");
  }

  @Test
  void aLibraryWithNoLicenceStopsTheBuild() throws IOException {
    Path jar = jar(pom("orphan", ""));

    assertThatThrownBy(() -> notices().of(List.of(jar)))
        .hasMessageContainingAll("orphan", "no licence");
  }

  private Notices notices() {
    return new Notices(repository, Path.of("licences"));
  }

  private Path pom(String artifact, String content) throws IOException {
    Path folder = Files.createDirectories(repository.resolve("made/up/" + artifact + "/1"));
    Files.writeString(folder.resolve(artifact + "-1.pom"), "<project>" + content + "</project>");
    return folder;
  }

  private static Path jar(Path folder) throws IOException {
    Path jar = folder.resolve("library.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("META-INF/NOTICE.txt", "made/up/License.class")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("text of " + name).getBytes(StandardCharsets.UTF_8));
      }
    }
    return jar;
  }
}

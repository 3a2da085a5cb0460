package org.hearken.patients.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aDraftThatIsNotPublishedLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = folder.resolve("results.csv");
    WholeFile.replace(file, "old");
    WholeFile.draft(file, new byte[] {1}).close();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("results.csv");
  }

  @Test
  void aDraftLeftByAKillIsRemovedButOneInUseIsNot() throws IOException {
    Path left = Files.writeString(folder.resolve(".hearken-1.tmp"), "Quixotka");
    Files.setLastModifiedTime(left, FileTime.from(Instant.now().minus(Duration.ofHours(1))));
    try (WholeFile slow = WholeFile.draft(folder.resolve("slow.csv"), new byte[] {1})) {
      WholeFile.replace(folder.resolve("quick.csv"), "new");
      slow.publish();
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("slow.csv", "quick.csv");
  }
}

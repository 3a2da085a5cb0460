package org.hearken.app.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskWatchTest {
  @TempDir Path folder;

  @Test
  void aDiskWithTooLittleRoomIsNamed() throws IOException {
    Path file = Files.createFile(folder.resolve("run.bdf"));
    DiskWatch greedy = new DiskWatch(Long.MAX_VALUE, Long.MAX_VALUE);
    assertThatThrownBy(() -> greedy.checkBefore(file))
        .hasMessageContaining("MB free")
        .hasMessageContaining(folder.toString());
    assertThatThrownBy(() -> greedy.checkDuring(file)).hasMessageContaining("nearly full");
    IOException failure = new IOException("No space left on device");
    assertThat(greedy.explain(file, failure)).hasMessageContaining(folder + " is nearly full");
    assertThat(new DiskWatch(1, 1).explain(file, failure)).isSameAs(failure);
    new DiskWatch(1, 1).checkBefore(file);
    new DiskWatch(1, 1).checkDuring(file);
  }
}

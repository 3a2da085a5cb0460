package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkstationTest {
  @Test
  void aDataFolderThatRoamsIsAnotherWorkstationOnAnotherComputer(@TempDir Path data)
      throws IOException {
    String here = Workstation.joined(data, "BOOTH-1");

    assertThat(Workstation.joined(data, "BOOTH-1")).isEqualTo(here);
    assertThat(Workstation.joined(data, "BOOTH-2")).isNotEqualTo(here);
  }

  @Test
  void aDamagedKeyIsReportedAndKept(@TempDir Path data) throws IOException {
    String key = Workstation.joined(data, "");
    Path file = data.resolve("workstation.txt");
    Files.writeString(file, "\uFEFF" + Files.readString(file).strip() + "\r\n");
    assertThat(Workstation.joined(data, "")).isEqualTo(key);

    for (String bad : List.of("", "booth")) {
      Files.writeString(file, bad);
      assertThatThrownBy(() -> Workstation.joined(data, "")).hasMessageContaining(file.toString());
      assertThat(file).hasContent(bad);
    }
  }
}

package org.hearken.app.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolLibraryTest {
  @TempDir Path data;

  private static Protocol named(String name) {
    return ProtocolDraft.of(Assets.protocols().get(0)).with(ProtocolField.NAME, name).protocol();
  }

  @Test
  void nameIsNeverAPathAndIsUnique() throws IOException {
    Path folder = data.resolve("protocols");
    ProtocolLibrary library = new ProtocolLibrary(folder);
    ProtocolLibrary.Entry entry = library.add(named("../Left/right: \"quick\""));
    assertThat(entry.file()).hasParent(folder);
    assertThat(new ProtocolLibrary(folder).all()).hasSize(4).endsWith(entry.protocol());
    assertThatThrownBy(() -> library.replace(entry, named("ADULT standard")))
        .hasMessageContaining("already");
    library.replace(entry, named("Quick"));
    assertThat(library.all()).hasSize(4).last().extracting(Protocol::name).isEqualTo("Quick");
    library.delete(entry);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void shippedProtocolsCannotBeChanged() {
    ProtocolLibrary library = new ProtocolLibrary(data);
    ProtocolLibrary.Entry shipped = library.read().entries().get(0);
    assertThatThrownBy(() -> library.delete(shipped)).hasMessageContaining("Duplicate");
    assertThatThrownBy(() -> library.replace(shipped, named("Mine")))
        .hasMessageContaining("Duplicate");
  }

  @Test
  void damagedFileIsReportedAndKept() throws IOException {
    Path damaged = Files.writeString(data.resolve("cut.json"), "{\"format\": 1, \"na");
    ProtocolFile.write(named("Adult standard"), data.resolve("twin.json"));
    ProtocolLibrary library = new ProtocolLibrary(data);
    library.add(named("cut"));
    assertThat(library.read().problems())
        .satisfiesExactly(
            first -> assertThat(first).contains("cut.json", "line 1"),
            second -> assertThat(second).contains("twin.json", "Adult standard"));
    assertThat(library.all()).hasSize(4);
    assertThat(damaged).hasContent("{\"format\": 1, \"na");
  }

  @Test
  void importNeverReplaces() {
    Path file = data.resolve("sent.json");
    ProtocolFile.write(named("x".repeat(60)), file);
    ProtocolLibrary library = new ProtocolLibrary(data.resolve("protocols"));
    assertThat(library.importFrom(file).protocol().name()).isEqualTo("x".repeat(60));
    assertThat(library.importFrom(file).protocol().name()).endsWith("x (2)");
    assertThat(library.importFrom(file).protocol().name()).endsWith("x (3)");
  }
}

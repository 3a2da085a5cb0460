package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String PASSWORD = "a long test password";

  @TempDir Path folder;

  @Test
  void aDryRunNeedsNoClinicAndNamesTheFlagForOpenDates() throws IOException {
    Path list =
        Files.writeString(folder.resolve("list.csv"), "MRN,Surname,DOB\n007,Test,01/02/2020");
    Invocation refused = Invocation.of("patients", "import", list, "--dry-run");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("list.csv", "--day-first").hasLineCount(1);

    Path data = folder.resolve("clinic");
    Invocation read =
        Invocation.of(
            "patients", "import", list, "--dry-run", "--day-first", "--json", "--data", data);
    assertThat(read.json(0).get("added").toString())
        .isEqualTo(
            "[{\"recordNumber\":\"007\",\"familyName\":\"Test\",\"givenName\":\"\",\"birthDate\":\"2020-02-01\"}]");
    assertThat(read.json(0).fieldNames()).toIterable().containsExactly("added", "skipped");
    assertThat(data).doesNotExist();
  }

  @Test
  void anOperatorImportsOnceWithThePasswordOnStandardInput() throws IOException {
    Path data = Files.createDirectory(folder.resolve("clinic"));
    assertThat(importWith(PASSWORD, data).err()).contains("no clinic");
    KeyRing.create(data, "Admin", PASSWORD.toCharArray(), Cost.LOWEST);
    assertThat(importWith(PASSWORD, data).json(0).get("added")).hasSize(1);
    Invocation again = importWith(PASSWORD, data);
    assertThat(again.json(0).get("added")).isEmpty();
    assertThat(again.json(0).at("/skipped/0/reason").asText()).contains("Already");
    Invocation wrong = importWith("wrong", data);
    assertThat(wrong.exit()).isEqualTo(2);
    assertThat(wrong.out()).isEmpty();
  }

  private Invocation importWith(String password, Path data) throws IOException {
    Path list =
        Files.writeString(folder.resolve("list.csv"), "MRN,Surname,DOB\n007,Test,2020-02-01");
    InputStream keyboard = System.in;
    System.setIn(new ByteArrayInputStream((password + "\n").getBytes(StandardCharsets.UTF_8)));
    try {
      return Invocation.of(
          "patients", "import", list, "--json", "--data", data, "--operator", "Admin");
    } finally {
      System.setIn(keyboard);
    }
  }
}

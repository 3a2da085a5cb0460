package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.h2.jdbcx.JdbcDataSource;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncryptedFileTest {
  private final Access access = new Access(Operator.DEMO, ClinicKey.random());
  private final Patient patient = Examples.patient("007", "Zebedee", "試験 \"\n");
  private final Session session = Examples.session(patient, Examples.NOON);
  @TempDir Path folder;

  private Records open(Path where) {
    return Records.open(where, access, BeforeMigration.NONE);
  }

  private byte[] fillAndDump() {
    try (Records records = open(folder)) {
      records.add(patient);
      records.add(session);
      records.add(session.id(), Examples.run(1));
      ByteArrayOutputStream dump = new ByteArrayOutputStream();
      records.dump(dump);
      return dump.toByteArray();
    }
  }

  private JdbcDataSource direct() {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:" + folder.resolve("records") + ";CIPHER=AES");
    source.setPassword(HexFormat.of().formatHex(access.key().derive("database")) + " ");
    return source;
  }

  @Test
  void hidesNamesAndLeavesWhatItRefusesExactlyAsItIs() throws IOException, SQLException {
    fillAndDump();
    Path file = folder.resolve("records.mv.db");
    byte[] whole = Files.readAllBytes(file);
    assertThat(new String(whole, StandardCharsets.ISO_8859_1))
        .startsWith("H2encrypt")
        .doesNotContainIgnoringCase("Zebedee");
    Access stranger = new Access(Operator.DEMO, ClinicKey.random());
    assertThatThrownBy(() -> Records.open(folder, stranger, BeforeMigration.NONE))
        .hasMessageContaining("cannot be read");
    assertThatThrownBy(() -> Records.open(folder)).hasMessageContaining("cannot be read");
    assertThat(file).hasBinaryContent(whole);

    for (int length : new int[] {0, 100, 4096, 12288, whole.length / 2, whole.length - 4096}) {
      byte[] damaged = Arrays.copyOf(whole, length);
      Files.write(file, damaged);
      assertThatThrownBy(() -> open(folder).close(), "%d bytes", length)
          .hasMessageContaining("cannot be read");
      assertThat(file).hasBinaryContent(damaged);
    }

    Files.write(file, whole);
    try (Records records = open(folder)) {
      assertThat(records.patient(patient.id())).contains(patient);
    }
    try (Connection connection = direct().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          INSERT INTO "flyway_schema_history"
          VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', CURRENT_TIMESTAMP, 1, TRUE)
          """);
    }
    byte[] newer = Files.readAllBytes(file);
    assertThatThrownBy(() -> open(folder)).hasMessageContaining("newer");
    assertThat(file).hasBinaryContent(newer);
  }

  @Test
  void neverReplacesAMissingDatabase() throws IOException {
    Access admin = Stores.newClinic(folder);
    Records.open(folder, admin, BeforeMigration.NONE).close();
    Files.delete(folder.resolve("records.mv.db"));

    assertThatThrownBy(() -> Records.open(folder, admin, BeforeMigration.NONE))
        .hasMessageContaining("missing");
    assertThat(folder.resolve("records.mv.db")).doesNotExist();
  }

  @Test
  void restoresAWholeDumpOrNothing(@TempDir Path other) {
    byte[] dump = fillAndDump();
    String text = new String(dump, StandardCharsets.UTF_8);
    for (String bad :
        List.of(
            "",
            text.substring(0, text.length() / 2),
            text.substring(0, text.length() - 3),
            text.replaceFirst("\"\\d+\"", "\"999\""))) {
      InputStream in = new ByteArrayInputStream(bad.getBytes(StandardCharsets.UTF_8));
      assertThatThrownBy(() -> Records.restore(other, access, in))
          .hasMessageContaining("Nothing was restored");
      assertThat(other).isDirectoryNotContaining("glob:**.db");
    }

    Records.restore(other, access, new ByteArrayInputStream(dump));
    try (Records records = open(other)) {
      records.add(session.id(), Examples.run(2));
      assertThat(records.session(session.id()).patient()).isEqualTo(patient);
      assertThat(records.session(session.id()).runs())
          .extracting(Run::result)
          .containsExactly(Examples.run(1).result(), Examples.run(2).result());
    }
    assertThatThrownBy(() -> Records.restore(other, access, new ByteArrayInputStream(dump)))
        .hasMessageContaining("already holds");
  }

  @Test
  void migratesOnlyAfterABackup(@TempDir Path other) throws IOException, SQLException {
    try (Connection connection = direct().getConnection();
        Statement statement = connection.createStatement()) {
      new Schema(direct()).migrateTo("1");
      statement.execute("INSERT INTO device VALUES ('unit:1', 'Booth')");
    }
    byte[] old = Files.readAllBytes(folder.resolve("records.mv.db"));
    BeforeMigration failing =
        dump -> {
          throw new RecordsException("No room");
        };
    assertThatThrownBy(() -> Records.open(folder, access, failing)).hasMessage("No room");
    assertThat(folder.resolve("records.mv.db")).hasBinaryContent(old);

    ByteArrayOutputStream backup = new ByteArrayOutputStream();
    Records.open(folder, access, source -> source.dump(backup)).close();
    Records.open(folder, access, failing).close();

    assertThat(backup.toString(StandardCharsets.UTF_8)).startsWith("[\"hearken-tables-1\",\"1\"]");
    Records.restore(other, access, new ByteArrayInputStream(backup.toByteArray()));
    try (Records records = Records.open(other, access, failing)) {
      assertThat(records.equipment().devices()).containsExactly(new SavedDevice("Booth", "unit:1"));
    }
  }
}

package org.hearken.app.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.h2.jdbcx.JdbcDataSource;
import org.hearken.patients.SavedDevice;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.backup.Restore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationBackupTest {
  private static final char[] PASSWORD = "quiet booth morning".toCharArray();
  private static final SavedDevice DEVICE = new SavedDevice("Booth", "unit:1");

  @Test
  void olderTablesAreMigratedOnlyOnceTheyAreBackedUp(@TempDir Path folder, @TempDir Path machine)
      throws IOException, SQLException {
    Access access = KeyRing.create(folder, "Admin", PASSWORD, Cost.LOWEST).access();
    makeFirstSchema(folder, access);
    byte[] old = Files.readAllBytes(folder.resolve("records.mv.db"));
    Path backups =
        Files.writeString(folder.resolve("backups"), "A file, where the folder would be");

    assertThatThrownBy(() -> Clinic.open(folder, access))
        .hasMessageContaining("could not be backed up");
    assertThat(folder.resolve("records.mv.db")).hasBinaryContent(old);

    Files.delete(backups);
    Clinic.open(folder, access).close();
    Clinic.open(folder, access).close();
    try (Stream<Path> all = Files.list(backups)) {
      List<Path> taken = all.toList();
      assertThat(taken).singleElement().asString().endsWith("-before-update.hearken-backup");
      Restore.withPassword(taken.get(0), "Admin", PASSWORD).into(machine, Progress.NONE);
    }
    try (Clinic restored = Clinic.open(machine, access)) {
      assertThat(restored.records().equipment().devices()).containsExactly(DEVICE);
    }
  }

  private static void makeFirstSchema(Path folder, Access access) throws SQLException {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:" + folder.resolve("records") + ";CIPHER=AES");
    source.setPassword(HexFormat.of().formatHex(access.key().derive("database")) + " ");
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      Flyway.configure()
          .dataSource(source)
          .locations("classpath:org/hearken/patients/schema")
          .target("1")
          .load()
          .migrate();
      statement.execute("INSERT INTO device VALUES ('unit:1', 'Booth')");
    }
  }
}

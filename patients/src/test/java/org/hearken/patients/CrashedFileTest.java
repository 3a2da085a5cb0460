package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import org.hearken.patients.access.ClinicKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of an open file is what a crash at that moment would leave. */
class CrashedFileTest {
  private final ClinicKey key = ClinicKey.random();

  @Test
  void keepsEveryCommitOnceSpaceInTheFileIsReused(@TempDir Path folder, @TempDir Path crashed)
      throws IOException, SQLException {
    Random sizes = new Random(1);
    try (DatabaseFile file = open(folder);
        Statement sql = file.connection().createStatement()) {
      // Stands for the 45 s after which H2 starts to reuse space.
      sql.execute("SET RETENTION_TIME 0");
      sql.execute("CREATE TABLE saved (text VARCHAR)");
      for (int saved = 1; saved <= 12; saved++) {
        sql.execute("INSERT INTO saved VALUES (REPEAT('x', " + sizes.nextInt(20_000) + "))");
        sql.execute("CHECKPOINT SYNC");
        Files.copy(
            DatabaseFile.in(folder), DatabaseFile.in(crashed), StandardCopyOption.REPLACE_EXISTING);

        assertThat(rows(crashed)).isEqualTo(saved);
      }
    }
  }

  private int rows(Path folder) throws SQLException {
    try (DatabaseFile file = open(folder);
        Statement sql = file.connection().createStatement();
        ResultSet count = sql.executeQuery("SELECT COUNT(*) FROM saved")) {
      count.next();
      return count.getInt(1);
    }
  }

  private DatabaseFile open(Path folder) {
    return DatabaseFile.open(folder, key, dump -> {});
  }
}

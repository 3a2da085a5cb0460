package org.hearken.patients;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;

/** Clinics for the storage tests: in a file, or on the server that the environment names. */
final class Stores {
  static final String PASSWORD = "seven quiet herons";

  private Stores() {}

  /** Tests tagged "storage" open their records here, and so run on H2 and on PostgreSQL. */
  static Records open(Path folder) {
    if (!Boolean.getBoolean("hearken.test.onServer")) {
      return Records.open(folder);
    }
    Path data = folder.resolve("data");
    if (!DataFolders.joined(data)) {
      try (Records local = Records.open(data, newClinic(data), BeforeMigration.NONE)) {
        local.server().move(emptySchema(), folder.resolve("shared"), done -> {});
      }
    }
    return signIn(data, BeforeMigration.NONE);
  }

  static Access newClinic(Path folder) {
    return KeyRing.create(folder, "Demo", PASSWORD.toCharArray(), Cost.LOWEST).access();
  }

  static Records signIn(Path data, BeforeMigration hook) {
    Access access = KeyRing.open(DataFolders.clinic(data)).signIn("Demo", PASSWORD.toCharArray());
    return Records.open(data, access, hook);
  }

  static ServerLogin emptySchema() {
    String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    ServerLogin server =
        new ServerLogin(
            System.getenv("HEARKEN_TEST_POSTGRES"),
            System.getenv("HEARKEN_TEST_POSTGRES_USER"),
            System.getenv("HEARKEN_TEST_POSTGRES_PASSWORD"));
    execute(server, "CREATE SCHEMA " + schema);
    return with(server, "currentSchema=" + schema);
  }

  static ServerLogin with(ServerLogin login, String options) {
    String url = login.url() + (login.url().contains("?") ? "&" : "?") + options;
    return new ServerLogin(url, login.user(), login.password());
  }

  static void execute(ServerLogin login, String sql) {
    try (Connection connection =
            DriverManager.getConnection(login.url(), login.user(), login.password());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}

package org.hearken.app;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.hearken.patients.ServerLogin;

/** An empty database of a test's own, on the server that the environment names. */
public final class TestDatabase {
  private final String name = "test_" + UUID.randomUUID().toString().replace("-", "");
  private final ServerLogin server =
      new ServerLogin(
          System.getenv("HEARKEN_TEST_POSTGRES"),
          System.getenv("HEARKEN_TEST_POSTGRES_USER"),
          System.getenv("HEARKEN_TEST_POSTGRES_PASSWORD"));
  private String password = UUID.randomUUID().toString();

  /** Its owner is an ordinary user, as the manual advises. */
  public TestDatabase() {
    execute("CREATE USER " + name + " PASSWORD '" + password + "'");
    execute("CREATE DATABASE " + name + " OWNER " + name);
  }

  public ServerLogin login() {
    return new ServerLogin(
        server.url().replaceFirst("(//[^/]+/)[^?]*", "$1" + name), name, password);
  }

  public void changePassword() {
    password = UUID.randomUUID().toString();
    execute("ALTER USER " + name + " PASSWORD '" + password + "'");
  }

  /** Cuts every connection and takes no new ones, leaving other tests' databases alone. */
  public void goDown() {
    execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
    execute(
        "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '"
            + name
            + "'");
  }

  public void comeBack() {
    execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
  }

  private void execute(String sql) {
    try (Connection connection =
            DriverManager.getConnection(server.url(), server.user(), server.password());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}

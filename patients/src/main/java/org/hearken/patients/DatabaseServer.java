package org.hearken.patients;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.hearken.patients.access.ClinicKey;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** The clinic's PostgreSQL database. A lost connection is made again by the next call. */
final class DatabaseServer implements Store {
  /** The setting that says whose records these are. */
  static final String MARK = "clinicMark";

  /**
   * Held to the end of a transaction. The number is arbitrary, and the same on all workstations.
   */
  static final String TAKE_TURN = "SELECT pg_advisory_xact_lock(4832756)";

  private static final int CONNECT_SECONDS = 3;
  private static final int ANSWER_SECONDS = 10;
  private static final int LONG_WORK_SECONDS = 600;

  // A workstation that vanishes in its turn must not keep the others waiting.
  private static final String OPTIONS =
      "-c lock_timeout=8s -c idle_in_transaction_session_timeout=30s -c synchronous_commit=on";

  private final ServerLogin login;
  private @Nullable Connection connection;

  private DatabaseServer(ServerLogin login) {
    this.login = login;
  }

  /** Never makes the tables: only a move does, so that lost records are noticed. */
  static DatabaseServer open(ServerLogin login, ClinicKey key, BeforeMigration hook) {
    check(login, key);
    DatabaseServer server = new DatabaseServer(login);
    try {
      Schema schema = new Schema(unhurried(login));
      if (schema.behind()) {
        hook.backUp(out -> Database.dump(server::another, out));
        schema.migrate();
      }
      return server;
    } catch (FlywayValidateException e) {
      throw new RecordsException(Messages.of("open.version", login.place()), e);
    } catch (FlywayException e) {
      throw new RecordsException(Messages.of("server.tables", login.place()), e);
    }
  }

  /** Throws unless the login leads to this clinic's records. */
  static void check(ServerLogin login, ClinicKey key) {
    try (Connection probe = source(login, ANSWER_SECONDS).getConnection();
        PreparedStatement find =
            probe.prepareStatement("SELECT 1 FROM setting WHERE name = ? AND setting_value = ?")) {
      find.setString(1, MARK);
      find.setString(2, mark(key));
      try (ResultSet found = find.executeQuery()) {
        if (!found.next()) {
          throw new RecordsException(Messages.of("server.noRecords", login.place()));
        }
      }
    } catch (SQLException e) {
      throw refusal(login, e);
    }
  }

  static String mark(ClinicKey key) {
    return HexFormat.of().formatHex(key.derive("clinic mark"));
  }

  /** For migrations and copies, whose statements may take minutes. */
  static DataSource unhurried(ServerLogin login) {
    return source(login, LONG_WORK_SECONDS);
  }

  private static DataSource source(ServerLogin login, int answerSeconds) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setURL(login.url());
    source.setUser(login.user());
    source.setPassword(login.password());
    source.setApplicationName("Hearken");
    source.setConnectTimeout(CONNECT_SECONDS);
    source.setLoginTimeout(ANSWER_SECONDS);
    source.setSocketTimeout(answerSeconds);
    source.setTcpKeepAlive(true);
    source.setLogServerErrorDetail(false);
    source.setOptions(OPTIONS);
    return source;
  }

  /** Why the server could not be used, in the operator's words. */
  static RecordsException refusal(ServerLogin login, SQLException e) {
    String state = String.valueOf(e.getSQLState());
    String key =
        switch (state) {
          case "28000", "28P01" -> "server.login";
          case "3D000" -> "server.noDatabase";
          case "42P01" -> "server.noRecords";
          case "42501" -> "server.tables";
          // Closed for maintenance, or full.
          case "55000", "53300" -> "server.unreachable";
          default -> lost(state) ? "server.unreachable" : "server.failed";
        };
    boolean tls =
        state.startsWith("08")
            && (e.getCause() instanceof SSLException
                || String.valueOf(e.getMessage()).matches("(?s).*(SSL|hostnameverifier).*"));
    return new RecordsException(
        Messages.of(tls ? "server.tls" : key, login.place(), state), Database.withoutValues(e));
  }

  private static boolean lost(String state) {
    return state.startsWith("08") || state.startsWith("57P") || state.equals("25P03");
  }

  ServerLogin login() {
    return login;
  }

  /** Whether the connection is protected by TLS. */
  boolean encrypted() {
    try (Connection own = another();
        Statement statement = own.createStatement();
        ResultSet row =
            statement.executeQuery("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()")) {
      return row.next() && row.getBoolean(1);
    } catch (SQLException e) {
      throw refusal(login, e);
    }
  }

  @Override
  public Connection connection() throws SQLException {
    Connection current = connection;
    if (current == null || !current.isValid(CONNECT_SECONDS)) {
      close();
      try {
        current = source(login, ANSWER_SECONDS).getConnection();
      } catch (SQLException e) {
        throw refusal(login, e);
      }
      connection = current;
    }
    return current;
  }

  @Override
  public Connection another() {
    try {
      return unhurried(login).getConnection();
    } catch (SQLException e) {
      throw refusal(login, e);
    }
  }

  /** Workstations take turns, so that what a change has checked still holds when it commits. */
  @Override
  public void write(Handle sql, Consumer<Handle> change) {
    sql.useTransaction(
        transaction -> {
          transaction.execute(TAKE_TURN);
          change.accept(transaction);
        });
  }

  @Override
  public Optional<String> explain(SQLException failure) {
    String state = String.valueOf(failure.getSQLState());
    if (state.equals("55P03")) {
      return Optional.of(Messages.of("server.busy"));
    }
    return lost(state) ? Optional.of(Messages.of("server.lost")) : Optional.empty();
  }

  @Override
  public void close() throws SQLException {
    Connection current = connection;
    connection = null;
    if (current != null) {
      current.close();
    }
  }
}

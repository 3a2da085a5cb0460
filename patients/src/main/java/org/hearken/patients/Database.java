package org.hearken.patients;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hearken.patients.access.ClinicKey;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jspecify.annotations.Nullable;

/** One transaction at a time, with failures put in the operator's words. */
final class Database implements AutoCloseable {
  private static final String UNIQUE_VIOLATION = "23505";

  private final FolderLock lock;
  private final Store store;
  private final Jdbi jdbi;
  private boolean closed;
  private boolean moved;

  private Database(FolderLock lock, Store store, @Nullable ClinicKey key) {
    this.lock = lock;
    this.store = store;
    jdbi = Jdbi.create(new Borrowed(store)).registerArgument(new Ids());
    jdbi.define(AuditTable.KEY, key == null ? ClinicKey.none() : key);
  }

  /** The folder's own file, or the server that the folder has joined. */
  static Database open(Path dataFolder, @Nullable ClinicKey key, BeforeMigration hook)
      throws IOException {
    FolderLock lock = FolderLock.take(dataFolder);
    try {
      if (!DataFolders.joined(dataFolder)) {
        return new Database(lock, DatabaseFile.open(lock.folder(), key, hook), key);
      }
      if (key == null) {
        throw new RecordsException(Messages.of("server.signIn", dataFolder));
      }
      ServerLogin login = ServerFile.read(DataFolders.clinic(dataFolder), key);
      return new Database(lock, DatabaseServer.open(login, key, hook), key);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  Store store() {
    return store;
  }

  synchronized <T> T read(Function<Handle, T> query) {
    checkOpen();
    try {
      return jdbi.withHandle(query::apply);
    } catch (JdbiException e) {
      throw failure("read.failed", withoutValues(e));
    } catch (IllegalArgumentException e) {
      // A stored name that none of this version's enums has.
      throw new RecordsException(Messages.of("result.unreadable"), e);
    }
  }

  /** All of the change or none of it, and on the disk when this returns. */
  synchronized void write(Consumer<Handle> change) {
    checkOpen();
    if (moved) {
      throw new RecordsException(Messages.of("move.restart"));
    }
    try (Handle handle = jdbi.open()) {
      store.write(handle, change);
    } catch (JdbiException e) {
      SQLException cause = withoutValues(e);
      boolean twice = UNIQUE_VIOLATION.equals(cause.getSQLState());
      throw failure(twice ? "write.twice" : "write.failed", cause);
    }
  }

  /** On a connection of its own, so that a run can be saved meanwhile. */
  void dump(OutputStream out) {
    checkOpen();
    dump(store::another, out);
  }

  static void dump(ConnectionFactory connections, OutputStream out) {
    try (Connection own = connections.openConnection()) {
      Dump.write(own, out);
    } catch (SQLException e) {
      throw new RecordsException(Messages.of("dump.failed"), withoutValues(e));
    }
  }

  /** Nothing is written during a move, or after it: it would be left behind. */
  synchronized <T> T leave(Supplier<T> move) {
    checkOpen();
    if (moved) {
      throw new RecordsException(Messages.of("move.restart"));
    }
    T outcome = move.get();
    moved = true;
    return outcome;
  }

  private RecordsException failure(String key, SQLException cause) {
    return new RecordsException(store.explain(cause).orElseGet(() -> Messages.of(key)), cause);
  }

  private synchronized void checkOpen() {
    if (closed) {
      throw new RecordsException(Messages.of("closed"));
    }
  }

  /** Drivers and Jdbi quote the values of a failed statement, and those must not reach the log. */
  static SQLException withoutValues(Exception e) {
    Throwable cause = e instanceof SQLException ? e : e.getCause();
    SQLException bare =
        cause instanceof SQLException sql
            ? new SQLException(
                "Database error " + sql.getSQLState(), sql.getSQLState(), sql.getErrorCode())
            : new SQLException(e.getClass().getName());
    bare.setStackTrace(e.getStackTrace());
    return bare;
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (lock) {
      store.close();
    } catch (SQLException e) {
      throw new RecordsException(Messages.of("write.failed"), e);
    }
  }

  private record Borrowed(Store store) implements ConnectionFactory {
    @Override
    public Connection openConnection() throws SQLException {
      return store.connection();
    }

    @Override
    public void closeConnection(Connection connection) {
      // The store keeps it for the next call.
    }
  }

  /** Jdbi would send a missing id as text, which PostgreSQL refuses for a UUID column. */
  private static final class Ids extends AbstractArgumentFactory<UUID> {
    Ids() {
      super(Types.OTHER);
    }

    @Override
    protected Argument build(UUID id, ConfigRegistry config) {
      return (position, statement, context) -> statement.setObject(position, id);
    }
  }
}

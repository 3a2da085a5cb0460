package org.hearken.patients;

import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** One transaction at a time, with failures put in the operator's words. */
final class Database implements AutoCloseable {
  private static final String UNIQUE_VIOLATION = "23505";

  private final DatabaseFile file;
  private final Jdbi jdbi;
  private boolean closed;

  Database(DatabaseFile file) {
    this.file = file;
    this.jdbi = Jdbi.create(file.connection());
  }

  synchronized <T> T read(Function<Handle, T> query) {
    checkOpen();
    try {
      return jdbi.withHandle(query::apply);
    } catch (JdbiException e) {
      throw new RecordsException(Text.of("read.failed"), withoutValues(e));
    } catch (IllegalArgumentException e) {
      // A stored name that none of this version's enums has.
      throw new RecordsException(Text.of("result.unreadable"), e);
    }
  }

  /** All of the change or none of it, and on the disk when this returns. */
  synchronized void write(Consumer<Handle> change) {
    checkOpen();
    try (Handle handle = jdbi.open()) {
      handle.useTransaction(change::accept);
      // A commit reaches the system's cache only, which a power cut would lose.
      handle.execute("CHECKPOINT SYNC");
    } catch (JdbiException e) {
      SQLException cause = withoutValues(e);
      boolean twice = UNIQUE_VIOLATION.equals(cause.getSQLState());
      throw new RecordsException(Text.of(twice ? "write.twice" : "write.failed"), cause);
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new RecordsException(Text.of("closed"));
    }
  }

  /** H2 and Jdbi quote the values of a failed statement, and those must not reach the log. */
  private static SQLException withoutValues(JdbiException e) {
    SQLException bare =
        e.getCause() instanceof SQLException sql
            ? new SQLException(
                "Database error " + sql.getErrorCode(), sql.getSQLState(), sql.getErrorCode())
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
    try {
      file.close();
    } catch (SQLException e) {
      throw new RecordsException(Text.of("write.failed"), e);
    }
  }
}

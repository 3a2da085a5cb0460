package org.hearken.patients;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/** Where the tables are: in a file of this computer, or on the clinic's server. */
sealed interface Store extends AutoCloseable permits DatabaseFile, DatabaseServer {
  /** The connection that calls take turns on. It stays the store's to close. */
  Connection connection() throws SQLException;

  /** A connection of the caller's own, for work too long to hold the others up. */
  Connection another() throws SQLException;

  /** Makes one durable transaction of the change, with no other writer between its steps. */
  void write(Handle sql, Consumer<Handle> change);

  /** The operator's words for a failure of the store itself, rather than of one statement. */
  Optional<String> explain(SQLException failure);

  @Override
  void close() throws SQLException;
}

package org.hearken.patients;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** The H2 file of a data folder: made if it is new, checked, brought up to date and held open. */
final class DatabaseFile implements AutoCloseable {
  private static final String NAME = "records";
  private static final String SUFFIX = ".mv.db";
  private static final int HEADER_BYTES = 8192;

  /** Flyway tells of every start at length. Held here, or its level would be forgotten. */
  private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

  /** H2 locks other processes out, but would share the file within this one. */
  private static final Set<Path> OPEN_FOLDERS = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Connection connection;

  private DatabaseFile(Path folder, Connection connection) {
    this.folder = folder;
    this.connection = connection;
  }

  /** The folder must exist, and be given by its real path. */
  static DatabaseFile open(Path folder) {
    if (File.separatorChar == '/' && folder.toString().contains("\\")) {
      // H2 would take it for a separator, and keep the records in some other folder.
      throw new RecordsException(Text.of("open.backslash", folder));
    }
    if (!OPEN_FOLDERS.add(folder)) {
      throw new RecordsException(Text.of("open.inUse", folder));
    }
    try {
      return new DatabaseFile(folder, connect(folder));
    } catch (RuntimeException e) {
      OPEN_FOLDERS.remove(folder);
      throw e;
    }
  }

  Connection connection() {
    return connection;
  }

  private static Connection connect(Path folder) {
    Path file = folder.resolve(NAME + SUFFIX);
    try {
      if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
        create(folder, file);
        return source(folder.resolve(NAME), "").getConnection();
      }
      if (Files.size(file) <= HEADER_BYTES) {
        // H2 would try to start afresh here, and keep its lock on the file when it could not.
        throw new RecordsException(Text.of("open.unreadable", file));
      }
      checkReadable(folder);
      if (cutShort(file)) {
        throw new RecordsException(Text.of("open.unreadable", file));
      }
      if (!Files.isWritable(file)) {
        throw new RecordsException(Text.of("open.folder", folder));
      }
      return migrated(source(folder.resolve(NAME), ""));
    } catch (FlywayValidateException e) {
      throw new RecordsException(Text.of("open.version", file), e);
    } catch (IOException e) {
      throw new RecordsException(Text.of("open.folder", folder), e);
    } catch (SQLException | FlywayException | MVStoreException e) {
      boolean inUse =
          e instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
      throw new RecordsException(
          inUse ? Text.of("open.inUse", folder) : Text.of("open.unreadable", file), e);
    }
  }

  /** Built under another name, so that a file of the real name without tables is surely damaged. */
  private static void create(Path folder, Path file) throws IOException, SQLException {
    Path draft = Files.createTempFile(folder, "new-", SUFFIX);
    try {
      String name = draft.getFileName().toString().replace(SUFFIX, "");
      migrated(source(folder.resolve(name), "")).close();
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Read-only, because H2 starts afresh in a file that is empty or cut short. */
  private static void checkReadable(Path folder) throws SQLException {
    try (Connection probe =
            source(folder.resolve(NAME), ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r").getConnection();
        Statement statement = probe.createStatement()) {
      statement.execute("SELECT COUNT(*) FROM patient");
    }
  }

  /**
   * H2 takes a file that has lost its end for one left by a crash, and silently goes back to an
   * earlier state. After a clean close, the header says which state it should have found.
   */
  private static boolean cutShort(Path file) {
    try (MVStore store = new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
      Map<String, Object> header = store.getStoreHeader();
      return header.containsKey("clean")
          && store.getCurrentVersion() < DataUtils.readHexLong(header, "version", 0);
    }
  }

  private static Connection migrated(JdbcDataSource source) throws SQLException {
    Connection connection = source.getConnection();
    try {
      FLYWAY_LOG.setLevel(Level.WARNING);
      Flyway.configure(DatabaseFile.class.getClassLoader())
          .dataSource(source)
          .locations("classpath:org/hearken/patients/schema")
          .failOnMissingLocations(true)
          // By default Flyway lets an old program write to a newer program's tables.
          .ignoreMigrationPatterns(new String[0])
          .load()
          .migrate();
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  private static JdbcDataSource source(Path name, String options) {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL(H2Url.of(name) + options);
    return source;
  }

  @Override
  public void close() throws SQLException {
    try {
      connection.close();
    } finally {
      OPEN_FOLDERS.remove(folder);
    }
  }
}

package org.hearken.patients;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.h2.H2Url;
import org.hearken.patients.h2.StoreVersions;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The H2 file of a data folder: made if it is new, checked, brought up to date and held open. */
final class DatabaseFile implements Store {
  private static final String NAME = "records";
  private static final String SUFFIX = ".mv.db";
  private static final int HEADER_BYTES = 8192;
  private static final int CIPHER_HEADER_BYTES = 4096;
  private static final long LEAST_ROOM_BYTES = 1_000_000;

  private final DataSource source;
  private final Path file;
  private final @Nullable ClinicKey key;
  private Connection connection;

  private DatabaseFile(Path folder, @Nullable ClinicKey key) throws SQLException {
    this.file = in(folder);
    this.key = key;
    this.source = source(folder.resolve(NAME), key, ";IFEXISTS=TRUE");
    this.connection = source.getConnection();
  }

  static Path in(Path folder) {
    return folder.resolve(NAME + SUFFIX);
  }

  /** The folder must be locked, and given by its real path. Without a key the file is plain. */
  static DatabaseFile open(Path folder, @Nullable ClinicKey key, BeforeMigration hook) {
    Path file = in(folder);
    try {
      if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
        if (KeyRing.exists(folder) && !Files.exists(folder.resolve(KeyRing.FIRST_START))) {
          throw new RecordsException(Messages.of("open.missing", file));
        }
        create(folder, key, draft -> new Schema(draft).migrate());
      } else {
        bringUpToDate(folder, key, hook);
      }
      Files.deleteIfExists(folder.resolve(KeyRing.FIRST_START));
      return new DatabaseFile(folder, key);
    } catch (FlywayValidateException e) {
      throw new RecordsException(Messages.of("open.version", file), e);
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", folder), e);
    } catch (SQLException | FlywayException | MVStoreException e) {
      if (diskFull(file)) {
        throw new RecordsException(Messages.of("disk.full", file), e);
      }
      boolean inUse =
          e instanceof MVStoreException store
              && store.getErrorCode() == DataUtils.ERROR_FILE_LOCKED;
      throw new RecordsException(
          inUse ? Messages.of("open.inUse", folder) : Messages.of("open.unreadable", file), e);
    }
  }

  /** Leaves either the whole database or none. */
  static void restore(Path folder, ClinicKey key, InputStream dump) throws IOException {
    if (!Files.notExists(in(folder), LinkOption.NOFOLLOW_LINKS)) {
      throw new RecordsException(Messages.of("restore.notEmpty", folder));
    }
    try {
      create(folder, key, draft -> Dump.load(dump, draft));
    } catch (SQLException | FlywayException e) {
      throw new RecordsException(Messages.of("write.failed"), e);
    }
  }

  /** Built under another name, so that a file of the real name without tables is surely damaged. */
  private static void create(Path folder, @Nullable ClinicKey key, Consumer<DataSource> fill)
      throws IOException, SQLException {
    Path draft = Files.createTempFile(folder, "new-", SUFFIX);
    try {
      String name = draft.getFileName().toString().replace(SUFFIX, "");
      DataSource source = source(folder.resolve(name), key, "");
      try (Connection held = source.getConnection()) {
        fill.accept(source);
        sync(held);
      }
      Files.move(draft, in(folder));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void bringUpToDate(Path folder, @Nullable ClinicKey key, BeforeMigration hook)
      throws IOException, SQLException {
    Path file = in(folder);
    makeWhole(file, key);
    // Read-only, so that a file which is refused stays exactly as it was.
    DataSource readOnly = source(folder.resolve(NAME), key, ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r");
    boolean behind;
    try (Connection probe = readOnly.getConnection();
        Statement statement = probe.createStatement()) {
      behind = new Schema(readOnly).behind();
      statement.execute("SELECT COUNT(*) FROM patient");
    }
    if (!Files.isWritable(file)) {
      throw new RecordsException(Messages.of("open.folder", folder));
    }
    if (behind) {
      hook.backUp(out -> Database.dump(readOnly::getConnection, out));
      DataSource source = source(folder.resolve(NAME), key, ";IFEXISTS=TRUE");
      try (Connection held = source.getConnection()) {
        new Schema(source).migrate();
        sync(held);
      }
    }
  }

  /** H2 would try to start afresh in a short file, and keep its lock on it when it could not. */
  private static void makeWhole(Path file, @Nullable ClinicKey key) throws IOException {
    StoreVersions versions = new StoreVersions(file, key == null ? null : password(key));
    if (Files.size(file) <= HEADER_BYTES + (key == null ? 0 : CIPHER_HEADER_BYTES)
        || versions.cutShort()) {
      throw new RecordsException(Messages.of("open.unreadable", file));
    }
    versions.recoverLastCommits();
  }

  private static DataSource source(Path name, @Nullable ClinicKey key, String options) {
    if (File.separatorChar == '/' && name.toString().contains("\\")) {
      // H2 would take it for a separator, and keep the records in some other folder.
      throw new RecordsException(Messages.of("open.backslash", String.valueOf(name.getParent())));
    }
    JdbcDataSource source = new JdbcDataSource();
    source.setURL(H2Url.of(name) + options + (key == null ? "" : ";CIPHER=AES"));
    if (key != null) {
      // The file's password, a space, and the user's, which is empty.
      source.setPassword(password(key) + " ");
    }
    return source;
  }

  private static String password(ClinicKey key) {
    return HexFormat.of().formatHex(key.derive("database"));
  }

  private static void sync(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("CHECKPOINT SYNC");
    }
  }

  /** H2 closes a file that it has failed to write, as on a full disk. It is then opened again. */
  @Override
  public Connection connection() throws SQLException {
    if (!alive()) {
      if (diskFull(file)) {
        throw new RecordsException(Messages.of("disk.full", file));
      }
      letGo();
      try {
        makeWhole(file, key);
      } catch (IOException | MVStoreException e) {
        throw new RecordsException(Messages.of("open.unreadable", file), e);
      }
      connection = source.getConnection();
    }
    return connection;
  }

  /** The connection alone would still call itself valid. */
  private boolean alive() throws SQLException {
    if (!connection.isValid(0)) {
      return false;
    }
    SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    MVStore store = session.getDatabase().getStore().getMvStore();
    return store.getPanicException() == null && !store.isClosed();
  }

  private void letGo() {
    try {
      connection.close();
    } catch (SQLException ignored) {
      // It repeats the failure that closed the file, which has been reported.
    }
  }

  private static boolean diskFull(Path file) {
    return Files.exists(file) && file.toFile().getUsableSpace() < LEAST_ROOM_BYTES;
  }

  @Override
  public Connection another() throws SQLException {
    return source.getConnection();
  }

  @Override
  public void write(Handle sql, Consumer<Handle> change) {
    sql.useTransaction(change::accept);
    // A commit reaches the system's cache only, which a power cut would lose.
    sql.execute("CHECKPOINT SYNC");
  }

  @Override
  public Optional<String> explain(SQLException failure) {
    return diskFull(file) ? Optional.of(Messages.of("disk.full", file)) : Optional.empty();
  }

  @Override
  public void close() throws SQLException {
    if (alive()) {
      connection.close();
    } else {
      letGo();
    }
  }
}

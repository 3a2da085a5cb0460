package org.hearken.patients;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The clinic's move to a PostgreSQL server, and its login there. Slow; for administrators. */
public final class Server {
  private static final String UNSAVED = "unsaved";

  private final Database database;
  private final Audit audit;
  private final Path dataFolder;
  private final @Nullable ClinicKey key;

  /** The server in use, and whether TLS protects the connection to it. */
  public record InUse(String url, String user, boolean tls) {}

  /** A login without its password. */
  public record Address(String url, String user) {}

  /** What a move copied and then found equal to the original. */
  public record Moved(long rows, int files) {}

  Server(Database database, Audit audit, Path dataFolder, @Nullable ClinicKey key) {
    this.database = database;
    this.audit = audit;
    this.dataFolder = dataFolder;
    this.key = key;
  }

  /** Whether the records are on a server. This one is quick. */
  public boolean used() {
    return database.store() instanceof DatabaseServer;
  }

  /** What a joined workstation would connect to. */
  public static Address address(Path dataFolder, Access access) {
    ServerLogin login = ServerFile.read(DataFolders.clinic(dataFolder), access.key());
    return new Address(login.url(), login.user());
  }

  /** Empty while the records are in this workstation's own file. */
  public Optional<InUse> inUse() {
    return database.store() instanceof DatabaseServer server
        ? Optional.of(new InUse(server.login().url(), server.login().user(), server.encrypted()))
        : Optional.empty();
  }

  /**
   * Copies the clinic into an empty database and an empty folder, compares, and only then turns to
   * them. The old files stay. These records take no more changes afterwards: open them again.
   */
  public Moved move(ServerLogin login, Path sharedFolder, Consumer<Double> progress) {
    audit.requireAdministrator();
    if (key == null || database.store() instanceof DatabaseServer) {
      throw new RecordsException(Messages.of(key == null ? "move.demo" : "move.already"));
    }
    if (!SharedCopy.isEmpty(dataFolder.resolve(UNSAVED))) {
      throw new RecordsException(Messages.of("move.session"));
    }
    ServerMove move = new ServerMove(database.store(), audit, key, login);
    return database.leave(() -> move.run(dataFolder, sharedFolder, progress));
  }

  /**
   * Stores a new address or password for every workstation's next start, if it leads to this
   * clinic's records. It needs no open records, because the old login may no longer open them.
   */
  public static void changeLogin(Path dataFolder, Access access, ServerLogin login) {
    if (!DataFolders.joined(dataFolder)) {
      throw new RecordsException(Messages.of("server.none"));
    }
    Path shared = DataFolders.clinic(dataFolder);
    KeyRing.open(shared).requireAdministrator(access);
    DatabaseServer.check(login, access.key());
    try {
      ServerFile.write(shared, access.key(), login);
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", shared), e);
    }
  }

  /** The same, as whoever is signed in. */
  public void changeLogin(ServerLogin login) {
    if (key == null) {
      throw new RecordsException(Messages.of("server.none"));
    }
    changeLogin(dataFolder, new Access(audit.operator(), key), login);
  }
}

package org.hearken.patients;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.flywaydb.core.api.FlywayException;
import org.hearken.patients.access.ClinicKey;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** Copies a clinic to a server in one transaction, which commits only if the copy is equal. */
record ServerMove(Store from, Audit audit, ClinicKey key, ServerLogin login) {
  Server.Moved run(Path dataFolder, Path sharedFolder, Consumer<Double> progress) {
    DataSource target = DatabaseServer.unhurried(login);
    try (SharedCopy files = new SharedCopy(dataFolder, sharedFolder);
        Connection source = from.another();
        Connection server = target.getConnection();
        Handle sql = Jdbi.create(server).define(AuditTable.KEY, key).open()) {
      requireFit(sql);
      new Schema(target).migrate();
      int copied = files.copy(done -> progress.accept(done / 2));
      ServerFile.write(sharedFolder, key, login);
      String workstation = Workstation.renewed(dataFolder);
      Dump.snapshot(source);
      long rows =
          sql.inTransaction(
              transaction -> {
                try {
                  long filled = fill(source, transaction, done -> progress.accept(0.5 + done / 2));
                  new DeviceTable(transaction, Workstation.ALONE).handAllTo(workstation);
                  return filled;
                } catch (SQLException e) {
                  throw DatabaseServer.refusal(login, e);
                }
              });
      files.keep();
      DataFolders.point(dataFolder, sharedFolder);
      return new Server.Moved(rows, copied);
    } catch (SQLException | JdbiException e) {
      throw DatabaseServer.refusal(
          login, e instanceof SQLException s ? s : Database.withoutValues(e));
    } catch (FlywayException e) {
      throw new RecordsException(Messages.of("server.tables", login.place()), e);
    } catch (IOException e) {
      throw new RecordsException(Messages.of("move.files", sharedFolder), e);
    }
  }

  /** Hearken's own tables without rows count as empty: a move that failed leaves them. */
  private void requireFit(Handle sql) throws SQLException {
    if (!sql.select("SHOW server_encoding").mapTo(String.class).one().equals("UTF8")) {
      throw new RecordsException(Messages.of("move.encoding", login.place()));
    }
    List<String> present =
        sql.select("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")
            .mapTo(String.class)
            .list();
    List<String> ours =
        TableDefinition.all(from.connection()).stream().map(TableDefinition::name).toList();
    for (String name : present) {
      boolean harmless =
          name.equals(Schema.HISTORY)
              || (present.contains(Schema.HISTORY)
                  && ours.contains(name)
                  && !new TableDefinition(name, List.of()).hasRows(sql.getConnection()));
      if (!harmless) {
        throw new RecordsException(Messages.of("move.notEmpty", login.place()));
      }
    }
  }

  private long fill(Connection source, Handle sql, Consumer<Double> progress)
      throws IOException, SQLException {
    sql.execute("SET LOCAL idle_in_transaction_session_timeout = 0");
    sql.execute(DatabaseServer.TAKE_TURN);
    // Another clinic may have moved in while the files were copied.
    requireFit(sql);
    Connection server = sql.getConnection();
    Map<String, TableDefinition> targets =
        TableDefinition.all(server).stream()
            .collect(Collectors.toMap(TableDefinition::name, table -> table));
    List<TableDefinition> tables = TableDefinition.all(source);
    long rows = 0;
    for (TableDefinition table : tables) {
      TableDefinition target = Objects.requireNonNull(targets.get(table.name()));
      Tally sent = new Tally();
      try (TableDefinition.Loader loader = target.loader(server)) {
        table.read(
            source,
            row -> {
              sent.accept(row);
              loader.accept(row);
            });
        loader.finish();
      }
      target.advanceCounters(server);
      Tally stored = new Tally();
      target.read(server, stored);
      if (!stored.sum.equals(sent.sum)) {
        throw new RecordsException(Messages.of("move.differs", table.name()));
      }
      rows += sent.rows;
      progress.accept((tables.indexOf(table) + 1.0) / tables.size());
    }
    new SettingTable(sql).set(DatabaseServer.MARK, DatabaseServer.mark(key));
    audit.add(sql, Action.CHANGED, null, null, "moved to a server");
    return rows;
  }

  /** The sum of the rows' hashes, which does not depend on their order. */
  private static final class Tally implements TableDefinition.RowSink {
    private BigInteger sum = BigInteger.ZERO;
    private long rows;

    @Override
    public void accept(List<@Nullable String> row) {
      SHA256Digest digest = new SHA256Digest();
      for (String value : row) {
        byte[] bytes =
            (value == null ? "-" : value.length() + ":" + value).getBytes(StandardCharsets.UTF_8);
        digest.update(bytes, 0, bytes.length);
      }
      byte[] hash = new byte[digest.getDigestSize()];
      digest.doFinal(hash, 0);
      sum = sum.add(new BigInteger(1, hash));
      rows++;
    }
  }
}

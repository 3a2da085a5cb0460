package org.hearken.patients;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Every table as a stream of JSON arrays of text: a heading with the schema's version; for each
 * table its name and columns, its rows and an empty array; and one more empty array to end.
 */
final class Dump {
  private static final String FORMAT = "hearken-tables-1";
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private Dump() {}

  /** Sets a connection up to see one moment, and to hand rows over without gathering them first. */
  static void snapshot(Connection connection) throws SQLException {
    boolean file = connection.getMetaData().getDatabaseProductName().equals("H2");
    // H2's repeatable read fixes each table only when it is first read.
    connection.setTransactionIsolation(
        file ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          file ? "SET LAZY_QUERY_EXECUTION TRUE" : "SET idle_in_transaction_session_timeout = 0");
    }
  }

  /** Uses the connection up: it is fit only for closing afterwards. */
  static void write(Connection connection, OutputStream out) {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      snapshot(connection);
      line(json, Arrays.<@Nullable String>asList(FORMAT, version(connection)));
      for (TableDefinition table : TableDefinition.all(connection)) {
        line(json, heading(table));
        table.read(connection, row -> line(json, row));
        line(json, new ArrayList<>());
      }
      line(json, new ArrayList<>());
    } catch (SQLException e) {
      throw new RecordsException(Messages.of("dump.failed"), Database.withoutValues(e));
    } catch (IOException e) {
      throw new RecordsException(Messages.of("dump.failed"), e);
    }
  }

  /** Fills an empty database, at the dump's version, and then brings it up to date. */
  static void load(InputStream in, DataSource target) {
    try (JsonParser json = JSON.createParser(in);
        Connection connection = target.getConnection()) {
      List<@Nullable String> first = line(json);
      if (first.size() != 2 || !FORMAT.equals(first.get(0))) {
        throw new IOException("Not a dump");
      }
      new Schema(target).migrateTo(String.valueOf(first.get(1)));
      List<TableDefinition> left = new ArrayList<>(TableDefinition.all(connection));
      for (List<@Nullable String> next = line(json); !next.isEmpty(); next = line(json)) {
        loadRows(json, take(left, next), connection);
      }
      if (!left.isEmpty()) {
        throw new IOException("A table is missing");
      }
      new Schema(target).migrate();
    } catch (SQLException e) {
      throw new RecordsException(Messages.of("dump.unreadable"), Database.withoutValues(e));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      // A parser's message quotes what it read.
      throw new RecordsException(
          Messages.of("dump.unreadable"), new IOException(e.getClass().getName()));
    }
  }

  private static TableDefinition take(List<TableDefinition> left, List<@Nullable String> heading)
      throws IOException {
    TableDefinition table =
        left.stream()
            .filter(candidate -> heading(candidate).equals(heading))
            .findFirst()
            .orElseThrow(() -> new IOException("An unknown table"));
    left.remove(table);
    return table;
  }

  private static void loadRows(JsonParser json, TableDefinition table, Connection connection)
      throws IOException, SQLException {
    try (TableDefinition.Loader loader = table.loader(connection)) {
      for (List<@Nullable String> row = line(json); !row.isEmpty(); row = line(json)) {
        if (row.size() != table.columns().size()) {
          throw new IOException("A row of the wrong length");
        }
        loader.accept(row);
      }
      loader.finish();
    }
    table.advanceCounters(connection);
  }

  private static String version(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet last =
            statement.executeQuery(
                """
                SELECT "version" FROM "flyway_schema_history"
                WHERE "success" AND "version" IS NOT NULL ORDER BY "installed_rank" DESC
                """)) {
      if (!last.next()) {
        throw new SQLException("No migration has been applied");
      }
      return last.getString(1);
    }
  }

  private static List<@Nullable String> heading(TableDefinition table) {
    List<@Nullable String> heading = new ArrayList<>();
    heading.add(table.name());
    heading.addAll(table.columnNames());
    return heading;
  }

  private static void line(JsonGenerator json, List<@Nullable String> values) throws IOException {
    json.writeStartArray();
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
    json.writeRaw('\n');
  }

  private static List<@Nullable String> line(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_ARRAY) {
      throw new IOException("Cut short");
    }
    List<@Nullable String> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      values.add(json.getValueAsString());
    }
    return values;
  }
}

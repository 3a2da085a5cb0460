package org.hearken.patients;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A table as the database describes it, so that copying needs no list of tables. */
record TableDefinition(String storedName, List<TableColumn> columns) {
  private static final int FETCH_ROWS = 200;

  /** Takes a row's values as text, in the order of the columns. */
  interface RowSink {
    void accept(List<@Nullable String> row) throws IOException, SQLException;
  }

  /** All but the migration history, each after the tables that it refers to. */
  static List<TableDefinition> all(Connection connection) throws SQLException {
    Map<String, List<TableColumn>> columns = new TreeMap<>();
    DatabaseMetaData about = connection.getMetaData();
    String schema = connection.getSchema();
    try (ResultSet found = about.getTables(null, schema, "%", new String[] {"TABLE"})) {
      while (found.next()) {
        columns.put(found.getString("TABLE_NAME"), new ArrayList<>());
      }
    }
    columns.remove(Schema.HISTORY);
    try (ResultSet found = about.getColumns(null, schema, "%", "%")) {
      while (found.next()) {
        List<TableColumn> ofTable = columns.get(found.getString("TABLE_NAME"));
        if (ofTable != null) {
          ofTable.add(TableColumn.described(found));
        }
      }
    }
    List<TableDefinition> ordered = new ArrayList<>();
    for (String name : List.copyOf(columns.keySet())) {
      place(name, connection, columns, ordered);
    }
    return ordered;
  }

  private static void place(
      String name,
      Connection connection,
      Map<String, List<TableColumn>> left,
      List<TableDefinition> ordered)
      throws SQLException {
    List<TableColumn> columns = left.remove(name);
    if (columns == null) {
      return;
    }
    try (ResultSet keys =
        connection.getMetaData().getImportedKeys(null, connection.getSchema(), name)) {
      while (keys.next()) {
        place(keys.getString("PKTABLE_NAME"), connection, left, ordered);
      }
    }
    ordered.add(new TableDefinition(name, columns));
  }

  static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  /** The same on H2, which stores names in capitals, and on PostgreSQL. */
  String name() {
    return storedName.toLowerCase(Locale.ROOT);
  }

  List<String> columnNames() {
    return columns.stream().map(column -> column.storedName().toLowerCase(Locale.ROOT)).toList();
  }

  boolean hasRows(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT 1 FROM " + quoted(storedName) + " FETCH FIRST 1 ROWS ONLY")) {
      return rows.next();
    }
  }

  void read(Connection connection, RowSink sink) throws IOException, SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.setFetchSize(FETCH_ROWS);
      try (ResultSet rows = statement.executeQuery("SELECT * FROM " + quoted(storedName))) {
        while (rows.next()) {
          List<@Nullable String> row = new ArrayList<>();
          for (int i = 0; i < columns.size(); i++) {
            row.add(columns.get(i).read(rows, i + 1));
          }
          sink.accept(row);
        }
      }
    }
  }

  Loader loader(Connection connection) throws SQLException {
    String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
    return new Loader(
        columns,
        connection.prepareStatement(
            "INSERT INTO " + quoted(storedName) + " VALUES (" + marks + ")"));
  }

  /** Rows that came with their own numbers leave the counter behind, where it would repeat them. */
  void advanceCounters(Connection connection) throws SQLException {
    for (TableColumn column : columns.stream().filter(TableColumn::counter).toList()) {
      String table = quoted(storedName);
      String name = quoted(column.storedName());
      try (Statement statement = connection.createStatement()) {
        long next;
        try (ResultSet last = statement.executeQuery("SELECT MAX(" + name + ") FROM " + table)) {
          next = last.next() ? last.getLong(1) + 1 : 1;
        }
        statement.execute(
            "ALTER TABLE " + table + " ALTER COLUMN " + name + " RESTART WITH " + next);
      }
    }
  }

  /** Inserts rows in batches. */
  static final class Loader implements RowSink, AutoCloseable {
    private final List<TableColumn> columns;
    private final PreparedStatement insert;
    private long rows;

    private Loader(List<TableColumn> columns, PreparedStatement insert) {
      this.columns = columns;
      this.insert = insert;
    }

    @Override
    public void accept(List<@Nullable String> row) throws SQLException {
      for (int i = 0; i < columns.size(); i++) {
        columns.get(i).bind(insert, i + 1, row.get(i));
      }
      insert.addBatch();
      rows++;
      if (rows % FETCH_ROWS == 0) {
        insert.executeBatch();
      }
    }

    void finish() throws SQLException {
      insert.executeBatch();
    }

    @Override
    public void close() throws SQLException {
      insert.close();
    }
  }
}

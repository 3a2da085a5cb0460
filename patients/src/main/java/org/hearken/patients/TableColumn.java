package org.hearken.patients;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Locale;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A column, and its values as text that is the same on H2 and on PostgreSQL. */
record TableColumn(String storedName, Kind kind, boolean counter) {
  enum Kind {
    TEXT,
    ID,
    WHOLE,
    REAL,
    DECIMAL,
    FLAG,
    DATE,
    INSTANT,
    BYTES
  }

  static TableColumn described(ResultSet about) throws SQLException {
    String type = about.getString("TYPE_NAME").toLowerCase(Locale.ROOT);
    Kind kind =
        switch (type) {
          case "character varying", "varchar", "text" -> Kind.TEXT;
          case "uuid" -> Kind.ID;
          case "smallint", "integer", "bigint", "int2", "int4", "int8", "serial", "bigserial" ->
              Kind.WHOLE;
          case "double precision", "float8" -> Kind.REAL;
          case "numeric" -> Kind.DECIMAL;
          case "boolean", "bool" -> Kind.FLAG;
          case "date" -> Kind.DATE;
          case "timestamp with time zone", "timestamptz" -> Kind.INSTANT;
          case "binary varying", "bytea" -> Kind.BYTES;
          default -> throw new RecordsException(Messages.of("dump.type", type));
        };
    return new TableColumn(
        about.getString("COLUMN_NAME"), kind, "YES".equals(about.getString("IS_AUTOINCREMENT")));
  }

  @Nullable String read(ResultSet row, int position) throws SQLException {
    if (row.getObject(position) == null) {
      return null;
    }
    return switch (kind) {
      case TEXT, ID, WHOLE, DECIMAL -> row.getString(position);
      case REAL -> Double.toString(row.getDouble(position));
      case FLAG -> Boolean.toString(row.getBoolean(position));
      case DATE -> row.getObject(position, LocalDate.class).toString();
      case INSTANT ->
          row.getObject(position, OffsetDateTime.class)
              .toInstant()
              .truncatedTo(ChronoUnit.MICROS)
              .toString();
      case BYTES -> Base64.getEncoder().encodeToString(row.getBytes(position));
    };
  }

  void bind(PreparedStatement statement, int position, @Nullable String text) throws SQLException {
    statement.setObject(position, text == null ? null : value(text));
  }

  private Object value(String text) {
    return switch (kind) {
      case TEXT -> text;
      case ID -> UUID.fromString(text);
      case WHOLE -> Long.valueOf(text);
      case REAL -> Double.valueOf(text);
      case DECIMAL -> new BigDecimal(text);
      case FLAG -> Boolean.valueOf(text);
      case DATE -> LocalDate.parse(text);
      case INSTANT -> Instant.parse(text).atOffset(ZoneOffset.UTC);
      case BYTES -> Base64.getDecoder().decode(text);
    };
  }
}

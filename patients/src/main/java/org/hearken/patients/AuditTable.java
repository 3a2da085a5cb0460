package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.KeyEvent;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterator;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jspecify.annotations.Nullable;

/**
 * The audit trail's rows. Each is sealed with the clinic key together with the seal before it, and
 * a last row seals the end, so an entry that is changed or removed in the database shows.
 */
final class AuditTable {
  /** The Jdbi attribute that holds the clinic key. The demo clinic has none. */
  static final String KEY = "auditKey";

  private AuditTable() {}

  /** Call inside the change's own transaction. Nothing in {@code what} may identify a patient. */
  static void add(
      Handle sql,
      Operator operator,
      Action action,
      @Nullable UUID patientId,
      @Nullable UUID sessionId,
      String what) {
    long number = lockEnd(sql) + 1;
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    append(
        sql,
        UUID.randomUUID(),
        new AuditEntry(number, now, operator, action, patientId, sessionId, what));
  }

  static boolean has(Handle sql, KeyEvent event) {
    return sql.select("SELECT COUNT(*) FROM audit_entry WHERE id = ?", event.id())
            .mapTo(Long.class)
            .one()
        > 0;
  }

  /** Does nothing if another workstation has copied the event already. */
  static void copy(Handle sql, KeyEvent event) {
    long number = lockEnd(sql) + 1;
    if (!has(sql, event)) {
      Instant at = Instant.ofEpochMilli(event.atEpochMs());
      Action action = Action.valueOf(event.kind().name());
      append(
          sql,
          event.id(),
          new AuditEntry(number, at, event.by(), action, null, null, event.what()));
    }
  }

  /** The number of the last entry. Other workstations wait here until the transaction ends. */
  private static long lockEnd(Handle sql) {
    Optional<Long> last =
        sql.select("SELECT last_entry FROM audit_end FOR UPDATE").mapTo(Long.class).findOne();
    if (last.isPresent()) {
      return last.get();
    }
    long highest = highest(sql);
    sql.execute(
        "INSERT INTO audit_end (id, last_entry, seal) VALUES (1, ?, ?)",
        highest,
        endSeal(sql, 0, ""));
    return highest;
  }

  private static long highest(Handle sql) {
    return sql.select("SELECT COALESCE(MAX(entry), 0) FROM audit_entry").mapTo(Long.class).one();
  }

  /** Chained to the end's seal, so that later entries cannot cover up a trail that was cut. */
  private static void append(Handle sql, UUID id, AuditEntry entry) {
    String before = sql.select("SELECT seal FROM audit_end").mapTo(String.class).one();
    // An end that was put back must not stop the clinic from saving. The check still shows it.
    long number = Math.max(entry.number(), highest(sql) + 1);
    String seal = seal(sql, before, entry);
    sql.createUpdate(
            """
            INSERT INTO audit_entry (entry, id, happened_at, operator_id, operator_name,
              operator_role, audit_action, patient_id, session_id, what, seal)
            VALUES (?, ?, ?, ?, ?, ?, ?, CAST(? AS UUID), CAST(? AS UUID), ?, ?)
            """)
        .bind(0, number)
        .bind(1, id)
        .bind(2, Columns.instant(entry.at()))
        .bind(3, entry.operator().id())
        .bind(4, entry.operator().name())
        .bind(5, entry.operator().role().name())
        .bind(6, entry.action().name())
        .bind(7, entry.patientId())
        .bind(8, entry.sessionId())
        .bind(9, entry.what())
        .bind(10, seal)
        .execute();
    sql.execute(
        "UPDATE audit_end SET last_entry = ?, seal = ?", number, endSeal(sql, number, seal));
  }

  static List<AuditEntry> entries(Handle sql, AuditFilter filter, int limit) {
    Map<String, Object> conditions = new LinkedHashMap<>();
    Optional.ofNullable(filter.operatorId()).ifPresent(id -> conditions.put("operator_id =", id));
    Optional.ofNullable(filter.patientId()).ifPresent(id -> conditions.put("patient_id =", id));
    Optional.ofNullable(filter.action()).ifPresent(a -> conditions.put("audit_action =", a.name()));
    Optional.ofNullable(filter.from())
        .ifPresent(at -> conditions.put("happened_at >=", Columns.instant(at)));
    Optional.ofNullable(filter.before())
        .ifPresent(at -> conditions.put("happened_at <", Columns.instant(at)));
    StringBuilder text = new StringBuilder("SELECT * FROM audit_entry WHERE TRUE");
    conditions.keySet().forEach(condition -> text.append(" AND ").append(condition).append(" ?"));
    Query query =
        sql.select(text + " ORDER BY entry DESC LIMIT " + limit, conditions.values().toArray());
    return query.map((row, context) -> entry(row)).list();
  }

  /** The number of the first entry that is missing or not as it was written. */
  static OptionalLong firstBroken(Handle sql) {
    // Read first: what other workstations add meanwhile lies beyond this end.
    Optional<Map.Entry<Long, String>> end =
        sql.select("SELECT last_entry, seal FROM audit_end")
            .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
            .findOne();
    long last = end.map(Map.Entry::getKey).orElse(Long.MAX_VALUE);
    long number = 0;
    String chain = endSeal(sql, 0, "");
    try (ResultIterator<Map.Entry<AuditEntry, String>> rows =
        sql.select("SELECT * FROM audit_entry WHERE entry <= ? ORDER BY entry", last)
            .map((row, context) -> Map.entry(entry(row), row.getString("seal")))
            .iterator()) {
      while (rows.hasNext()) {
        Map.Entry<AuditEntry, String> row = rows.next();
        if (!seal(sql, chain, row.getKey()).equals(row.getValue())) {
          return OptionalLong.of(number + 1);
        }
        number++;
        chain = endSeal(sql, number, row.getValue());
      }
    } catch (IllegalArgumentException e) {
      // An action or role that does not exist.
      return OptionalLong.of(number + 1);
    }
    boolean whole = end.isPresent() ? end.get().getValue().equals(chain) : number == 0;
    return whole ? OptionalLong.empty() : OptionalLong.of(number + 1);
  }

  private static AuditEntry entry(ResultSet row) throws SQLException {
    return new AuditEntry(
        row.getLong("entry"),
        Columns.instant(row, "happened_at"),
        new Operator(
            row.getObject("operator_id", UUID.class),
            row.getString("operator_name"),
            Role.valueOf(row.getString("operator_role"))),
        Action.valueOf(row.getString("audit_action")),
        row.getObject("patient_id", UUID.class),
        row.getObject("session_id", UUID.class),
        row.getString("what"));
  }

  private static String seal(Handle sql, String before, AuditEntry entry) {
    return key(sql)
        .seal(
            "audit entry",
            before,
            entry.number(),
            entry.at().toEpochMilli(),
            entry.operator().id(),
            entry.operator().name(),
            entry.operator().role(),
            entry.action(),
            String.valueOf(entry.patientId()),
            String.valueOf(entry.sessionId()),
            entry.what());
  }

  private static String endSeal(Handle sql, long number, String lastSeal) {
    return key(sql).seal("audit end", number, lastSeal);
  }

  private static ClinicKey key(Handle sql) {
    return sql.getConfig(SqlStatements.class).getAttribute(KEY) instanceof ClinicKey key
        ? key
        : ClinicKey.none();
  }
}

package org.hearken.patients;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Finds sessions among those of all patients, archived ones too. */
public final class SessionSearch {
  /** Who began a session, or imported it. They need not be an operator any longer. */
  public record Tester(UUID id, String name) {}

  /** The tester is null if the audit trail never named one. */
  public record Found(Patient patient, SessionSummary session, @Nullable Tester tester) {}

  /** Both days are included. Whatever is null sets no limit. */
  public record Filter(
      @Nullable LocalDate firstDay,
      @Nullable LocalDate lastDay,
      @Nullable UUID testerId,
      boolean unsignedOnly) {}

  private final Database database;

  SessionSearch(Database database) {
    this.database = database;
  }

  /** The newest that match, newest first. A session belongs to the day on which it began there. */
  public List<Found> find(Filter filter, ZoneId zone, int limit) {
    LocalDate first = filter.firstDay();
    LocalDate last = filter.lastDay();
    if (first != null && last != null && last.isBefore(first)) {
      throw new RecordsException(Messages.of("search.backwards"));
    }
    return database.read(sql -> lines(sql, matching(sql, filter, zone, limit)));
  }

  /** Everybody who has a session, by name. */
  public List<Tester> testers() {
    return database
        .read(
            sql ->
                sql.select(
                        "SELECT operator_id, MAX(operator_name) FROM session_tester GROUP BY operator_id")
                    .map(
                        (row, context) ->
                            new Tester(row.getObject(1, UUID.class), row.getString(2)))
                    .list())
        .stream()
        .sorted(Comparator.comparing(Tester::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Ids alone, which the indexes can give without reading any session's set-up. */
  private static List<UUID> matching(Handle sql, Filter filter, ZoneId zone, int limit) {
    StringBuilder query = new StringBuilder("SELECT s.id FROM test_session s WHERE TRUE");
    List<Object> values = new ArrayList<>();
    if (filter.firstDay() != null) {
      query.append(" AND s.started_at >= ?");
      values.add(Columns.instant(filter.firstDay().atStartOfDay(zone).toInstant()));
    }
    if (filter.lastDay() != null) {
      Instant end = filter.lastDay().plusDays(1).atStartOfDay(zone).toInstant();
      query.append(" AND s.started_at < ?");
      values.add(Columns.instant(end));
    }
    if (filter.testerId() != null) {
      query.append(
          " AND EXISTS (SELECT 1 FROM session_tester t WHERE t.session_id = s.id AND t.operator_id = ?)");
      values.add(filter.testerId());
    }
    if (filter.unsignedOnly()) {
      query.append(" AND NOT EXISTS (SELECT 1 FROM signature g WHERE g.session_id = s.id)");
    }
    return sql.select(query + " ORDER BY s.started_at DESC LIMIT " + limit, values.toArray())
        .map((row, context) -> row.getObject(1, UUID.class))
        .list();
  }

  private static List<Found> lines(Handle sql, List<UUID> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    record Line(UUID patientId, SessionSummary session, @Nullable Tester tester) {}
    List<Line> lines =
        sql.select(
                "SELECT s.patient_id, t.operator_id, t.operator_name, "
                    + SessionTable.SUMMARY
                    + " FROM test_session s LEFT JOIN session_tester t ON t.session_id = s.id"
                    + " WHERE s.id = ANY(?)")
            .bindArray(0, UUID.class, ids)
            .map(
                (row, context) -> {
                  UUID tester = row.getObject("operator_id", UUID.class);
                  return new Line(
                      row.getObject("patient_id", UUID.class),
                      SessionTable.summary(row),
                      tester == null ? null : new Tester(tester, row.getString("operator_name")));
                })
            .list();
    Map<UUID, Patient> patients =
        new PatientTable(sql)
            .findAll(lines.stream().map(Line::patientId).collect(Collectors.toSet()));
    List<Found> found = new ArrayList<>();
    for (Line line : lines) {
      Patient patient = patients.get(line.patientId());
      // Another workstation may have erased them meanwhile.
      if (patient != null) {
        found.add(new Found(patient, line.session(), line.tester()));
      }
    }
    found.sort(Comparator.comparing((Found one) -> one.session().startedAt()).reversed());
    return List.copyOf(found);
  }
}

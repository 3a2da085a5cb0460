package org.hearken.patients;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Fills a database with made-up patients, in bulk and past the checks that would take an hour. */
final class LargeClinic {
  static final int PATIENTS = 100_000;
  static final int SESSIONS = 3 * PATIENTS;
  static final int FULL_SESSIONS = 30;
  static final int RUNS_IN_FULL = 40;

  private static final int BATCH = 10_000;
  private static final List<String> SYLLABLES =
      List.of(
          "an", "bé", "cor", "da", "el", "fø", "gar", "ha", "in", "jo", "kü", "lo", "mar", "ne",
          "os", "pe", "ri", "son", "ta", "vi");

  private LargeClinic() {}

  static Patient patient(int number) {
    SplittableRandom random = new SplittableRandom(number);
    return new Patient(
        new UUID(random.nextLong(), number),
        String.format(Locale.ROOT, "%07d", number),
        number % 20 == 0 ? "Пример" + number % 997 : name(random, 4),
        name(random, 3),
        LocalDate.of(1940, 1, 1).plusDays(random.nextInt(30_000)),
        Sex.UNKNOWN,
        HearingDevice.NONE,
        HearingDevice.NONE,
        "");
  }

  /** In order rather than random, which makes the filling far quicker. */
  static UUID sessionId(int number) {
    return new UUID(1, number);
  }

  static UUID fullSessionId(int which) {
    return sessionId(which * (SESSIONS / FULL_SESSIONS));
  }

  static void fill(Database database) {
    for (int from = 0; from < PATIENTS; from += BATCH) {
      int first = from;
      database.write(sql -> patients(sql, first));
    }
    List<UUID> patients =
        IntStream.range(0, PATIENTS).mapToObj(i -> patient(i).id()).sorted().toList();
    for (int from = 0; from < SESSIONS; from += BATCH) {
      int first = from;
      database.write(sql -> sessions(sql, first, patients));
    }
    database.write(
        sql -> {
          for (int i = 0; i < FULL_SESSIONS * RUNS_IN_FULL; i++) {
            new RunTable(sql).add(fullSessionId(i / RUNS_IN_FULL), Examples.run(i));
          }
        });
  }

  private static void patients(Handle sql, int first) {
    insert(
        sql,
        """
        INSERT INTO patient (id, record_number, record_key, family_name, given_name, birth_date,
          search_key, sex, right_device, left_device, notes)
        VALUES (?, ?, ?, ?, ?, ?, ?, 'UNKNOWN', 'NONE', 'NONE', '')
        """,
        IntStream.range(first, first + BATCH)
            .mapToObj(LargeClinic::patient)
            .map(
                p ->
                    List.of(
                        p.id(),
                        p.recordNumber(),
                        p.recordNumber(),
                        p.familyName(),
                        p.givenName(),
                        p.birthDate(),
                        SearchKey.of(p))));
  }

  private static void sessions(Handle sql, int first, List<UUID> patients) {
    String setup = Columns.json(Examples.session(patient(0), Examples.NOON).setup());
    Object at = Examples.NOON.atOffset(ZoneOffset.UTC);
    insert(
        sql,
        """
        INSERT INTO test_session (id, patient_id, started_at, setup_json, protocol_name, simulated,
          session_comment)
        VALUES (?, ?, ?, ?, 'Adult', TRUE, '')
        """,
        IntStream.range(first, first + BATCH)
            .mapToObj(i -> List.of(sessionId(i), patients.get(i % PATIENTS), at, setup)));
    Run run = Examples.runWithoutSweeps();
    String stimulus = Columns.json(run.stimulus());
    String settings = Columns.json(run.settings());
    String result = Columns.json(run.result());
    insert(
        sql,
        """
        INSERT INTO run (id, session_id, started_at, stimulus_json, settings_json, result_json,
          loud_confirmed, automatic, patient_state, analysis_version, recording_name,
          recording_sha256, review_json)
        VALUES (?, ?, ?, ?, ?, ?, FALSE, FALSE, 'AWAKE', 1, 'a.bdf', 'ab', '{}')
        """,
        IntStream.range(first, first + BATCH)
            .mapToObj(i -> List.of(new UUID(2, i), sessionId(i), at, stimulus, settings, result)));
  }

  private static void insert(Handle sql, String statement, Stream<List<Object>> rows) {
    try (PreparedStatement insert = sql.getConnection().prepareStatement(statement)) {
      for (List<Object> row : rows.toList()) {
        for (int i = 0; i < row.size(); i++) {
          insert.setObject(i + 1, row.get(i));
        }
        insert.addBatch();
      }
      insert.executeBatch();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String name(SplittableRandom random, int syllables) {
    return random
        .ints(syllables, 0, SYLLABLES.size())
        .mapToObj(SYLLABLES::get)
        .collect(Collectors.joining());
  }
}

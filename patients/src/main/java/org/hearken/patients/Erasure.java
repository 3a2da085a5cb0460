package org.hearken.patients;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * Erases a patient in two steps, since files cannot join a transaction: the rows go, leaving a list
 * of recordings, and then each recording goes. The second step can be repeated after a crash.
 */
final class Erasure {
  private static final List<String> SESSION_TABLES =
      List.of(
          "amendment",
          "signature",
          "open_session",
          "session_recording",
          "session_tester",
          "threshold",
          "run",
          "impedance_check");

  private Erasure() {}

  static void rows(Handle sql, UUID patientId) {
    for (UUID session : new OpenSessionTable(sql).lockAllClosed(patientId)) {
      List<String> recordings =
          sql.select(
                  """
                  SELECT recording_name FROM run WHERE session_id = ?
                  UNION SELECT recording_name FROM session_recording WHERE session_id = ?
                  """,
                  session,
                  session)
              .mapTo(String.class)
              .list();
      for (String table : SESSION_TABLES) {
        sql.execute("DELETE FROM " + table + " WHERE session_id = ?", session);
      }
      sql.execute("DELETE FROM test_session WHERE id = ?", session);
      for (String name : recordings) {
        if (sql.select("SELECT 1 FROM run WHERE recording_name = ?", name)
            .mapTo(Integer.class)
            .findFirst()
            .isEmpty()) {
          sql.execute("DELETE FROM recording_to_erase WHERE recording_name = ?", name);
          sql.execute("INSERT INTO recording_to_erase (recording_name) VALUES (?)", name);
        }
      }
    }
    new SignatureTable(sql).unquote(patientId);
    sql.execute("DELETE FROM patient WHERE id = ?", patientId);
  }

  /** Deletes the listed recordings, and says how many are left. */
  static int recordings(Database database, Path folder) {
    List<String> listed =
        database.read(
            sql ->
                sql.select("SELECT recording_name FROM recording_to_erase")
                    .mapTo(String.class)
                    .list());
    // In a shared folder that is out of reach, every file would seem to be gone already.
    List<String> gone =
        Files.isDirectory(folder)
            ? listed.stream().filter(name -> delete(folder, name)).toList()
            : List.of();
    if (!gone.isEmpty()) {
      database.write(
          sql ->
              gone.forEach(
                  name ->
                      sql.execute(
                          "DELETE FROM recording_to_erase WHERE recording_name = ?", name)));
    }
    return listed.size() - gone.size();
  }

  private static boolean delete(Path folder, String name) {
    try {
      Path file = folder.resolve(name).normalize();
      if (folder.normalize().equals(file.getParent())) {
        Files.deleteIfExists(file);
      }
      return true;
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }
}

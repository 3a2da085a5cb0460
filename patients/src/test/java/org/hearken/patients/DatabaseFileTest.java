package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.hearken.patients.h2.H2Url;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseFileTest {
  @TempDir Path folder;

  /** Another copy of the program: saves a run, says so, and waits to be killed. */
  public static final class OtherCopy {
    private OtherCopy() {}

    public static void main(String[] args) throws IOException {
      System.out.println(saveARun(Records.open(Path.of(args[0]))));
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static UUID saveARun(Records records) {
    Patient patient = Examples.patient("1", "Demo", "");
    Session session = Examples.session(patient, Examples.NOON);
    records.add(patient);
    records.add(session);
    records.add(session.id(), Examples.run(1));
    return session.id();
  }

  private UUID saveARunAndClose() {
    try (Records records = Records.open(folder)) {
      return saveARun(records);
    }
  }

  private void alter(String sql) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:h2:" + folder.resolve("records"));
        Statement statement = connection.createStatement()) {
      assertThat(statement.executeUpdate(sql)).isEqualTo(1);
    }
  }

  @Test
  void locksOutASecondCopyAndSurvivesTheFirstBeingKilled() throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                OtherCopy.class.getName(),
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    UUID session;
    try (BufferedReader out = other.inputReader(StandardCharsets.UTF_8)) {
      session = UUID.fromString(out.readLine());
      assertThatThrownBy(() -> Records.open(folder)).hasMessageContaining("another copy");
    } finally {
      other.destroyForcibly().waitFor();
    }
    try (Records records = Records.open(folder)) {
      assertThat(records.session(session).runs())
          .extracting(Run::result)
          .containsExactly(Examples.run(1).result());
      assertThatThrownBy(() -> Records.open(folder.resolve(".")))
          .hasMessageContaining("another copy");
    }
  }

  @Test
  void goesOnAfterH2HasClosedTheFileAsItDoesOnAFullDisk() throws SQLException {
    try (Records records = Records.open(folder)) {
      UUID session = saveARun(records);
      shutDown();
      records.add(session, Examples.run(2));
      assertThat(records.session(session).runs()).hasSize(2);
      shutDown();
    }
  }

  @Test
  void doesNotStartAfreshInAFileThatWasEmptiedMeanwhile() throws Exception {
    try (Records records = Records.open(folder)) {
      UUID session = saveARun(records);
      shutDown();
      Path file = Files.write(DatabaseFile.in(folder), new byte[0]);
      assertThatThrownBy(() -> records.session(session))
          .hasMessageContaining("has not been replaced");
      assertThat(file).isEmptyFile();
    }
  }

  /** What H2 does when a write fails. */
  private void shutDown() throws SQLException {
    JdbcConnection connection =
        DriverManager.getConnection(H2Url.of(folder.resolve("records")))
            .unwrap(JdbcConnection.class);
    MVStore store = ((SessionLocal) connection.getSession()).getDatabase().getStore().getMvStore();
    connection.close();
    store.closeImmediately();
  }

  @Test
  void leavesADamagedFileExactlyAsItIs() throws IOException {
    saveARunAndClose();
    Path file = folder.resolve("records.mv.db");
    byte[] whole = Files.readAllBytes(file);
    byte[] noise = new byte[whole.length];
    new Random(1).nextBytes(noise);

    for (byte[] damaged :
        List.of(
            noise,
            new byte[0],
            Arrays.copyOf(whole, 100),
            Arrays.copyOf(whole, 8192),
            Arrays.copyOf(whole, whole.length / 2),
            Arrays.copyOf(whole, whole.length - 4096))) {
      Files.write(file, damaged);
      assertThatThrownBy(
              () -> Records.open(folder).close(), "%d of %d bytes", damaged.length, whole.length)
          .isInstanceOf(RecordsException.class)
          .hasMessageContainingAll("records.mv.db", "cannot be read");
      assertThat(file).hasBinaryContent(damaged);
    }
    Files.write(file, whole);
    try (Records records = Records.open(folder)) {
      assertThat(records.search("", 5)).hasSize(1);
    }
  }

  @Test
  void readsResultsWithNewFieldsButRefusesNewerTables() throws SQLException {
    UUID session = saveARunAndClose();
    alter("UPDATE run SET result_json = '{\"later\": [1],' || SUBSTRING(result_json FROM 2)");
    try (Records records = Records.open(folder)) {
      assertThat(records.session(session).runs().get(0).result())
          .isEqualTo(Examples.run(1).result());
    }
    alter(
        """
        INSERT INTO "flyway_schema_history"
        VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', CURRENT_TIMESTAMP, 1, TRUE)
        """);
    assertThatThrownBy(() -> Records.open(folder)).hasMessageContaining("newer");
  }

  @Test
  void staysUsableAfterAnInterruptedCaller() {
    try (Records records = Records.open(folder)) {
      Thread.currentThread().interrupt();
      try {
        saveARun(records);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      records.setClinicName("Demo");
      assertThat(records.search("", 5)).hasSize(1);
    }
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("notes.txt"));

    assertThatThrownBy(() -> Records.open(file))
        .hasMessageContainingAll("notes.txt", "is a folder");
  }
}

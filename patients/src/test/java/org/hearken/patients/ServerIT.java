package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Part of a run only where the environment names a PostgreSQL server that offers TLS. */
@Tag("storage")
class ServerIT {
  private final Patient patient = Examples.patient("007", "Zebedee", "試験");
  private final Session session = Examples.session(patient, Examples.NOON);
  private final Run run = Examples.run(1);
  private final ServerLogin login = Stores.emptySchema();
  private Path first;
  private Path second;
  private Path shared;
  private Access access;
  private Records local;

  @BeforeEach
  void fill(@TempDir Path folder) throws IOException {
    first = folder.resolve("first");
    second = folder.resolve("second");
    shared = folder.resolve("shared folder");
    access = Stores.newClinic(first);
    local = open(first);
    local.add(patient);
    local.add(session);
    local.add(session.id(), run);
    Files.writeString(local.recordingsFolder().resolve("a.bdf"), "EEG");
    Files.writeString(Files.createDirectory(first.resolve("sounds")).resolve("m.wav"), "sound");
  }

  @AfterEach
  void close() {
    local.close();
  }

  private Records open(Path data) {
    return Records.open(data, access, BeforeMigration.NONE);
  }

  private void move(ServerLogin to) {
    assertThat(local.server().move(to, shared, done -> {}).files()).isEqualTo(3);
    assertThatThrownBy(() -> local.setClinicName("Too late")).hasMessageContaining("has moved");
    local.close();
  }

  @Test
  void movesEverythingForASecondWorkstationAndLeavesTheOldFiles(@TempDir Path restored)
      throws IOException {
    SessionRecord before = local.session(session.id());
    move(login);
    DataFolders.join(second, shared);
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    try (Records other = Stores.signIn(second, BeforeMigration.NONE)) {
      assertThat(other.session(session.id())).isEqualTo(before);
      assertThat(other.recordingsFolder().resolve("a.bdf")).hasContent("EEG").startsWith(shared);
      assertThat(shared.resolve("sounds/m.wav")).hasContent("sound");
      other.dump(dump);
      Run later = Examples.run(2);
      other.add(session.id(), later);
      assertThat(other.session(session.id()).runs()).containsExactly(run, later);
      assertThat(other.audit().firstBroken()).isEmpty();
      assertThatThrownBy(() -> open(second)).hasMessageContaining("another copy");
    }
    assertThat(Files.readString(shared.resolve("server.json"))).doesNotContain(login.password());

    Records.restore(restored, access, new ByteArrayInputStream(dump.toByteArray()));
    Files.delete(first.resolve("shared-folder.txt"));
    for (Path data : List.of(restored, first)) {
      try (Records records = open(data)) {
        assertThat(records.session(session.id())).isEqualTo(before);
      }
    }
    assertThat(first.resolve("recordings/a.bdf")).hasContent("EEG");
    assertThatThrownBy(() -> DataFolders.join(first, shared)).hasMessageContaining("of its own");
  }

  @Test
  void twoBoothsWithOneAddressKeepTheirOwnEquipment(
      @TempDir Path restored, @TempDir Path sharedAgain) throws IOException {
    String uri = "cyton:COM3";
    Calibration one = Examples.calibration(Coupler.ER3A_2CC, 70);
    Calibration two = Examples.calibration(Coupler.ER3A_2CC, 90);
    local.equipment().addDevice("Booth 1", uri);
    local.equipment().add(uri, one);
    local.equipment().setDivider(uri, 0.5, 20);
    move(login);
    DataFolders.join(second, shared);
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    try (Records a = open(first);
        Records b = open(second)) {
      assertThat(b.equipment().devices()).isEmpty();
      assertThat(b.equipment().calibration(uri, Transducer.INSERT)).isEmpty();
      assertThat(b.equipment().divider(uri)).isEmpty();
      assertThatThrownBy(() -> b.equipment().addDevice("booth 1", uri))
          .hasMessageContaining("Another workstation");
      b.equipment().addDevice("Booth 2", uri);
      b.equipment().add(uri, two);
      b.equipment().setDivider(uri, 0.4, 30);
      assertThat(a.equipment().devices()).containsExactly(new SavedDevice("Booth 1", uri));
      assertThat(a.equipment().calibration(uri, Transducer.INSERT)).contains(one);
      assertThat(a.equipment().divider(uri)).contains(new Divider(0.5, 20));
      b.dump(dump);
    }

    // Nothing tells at which booth a server's backup is restored.
    Records.restore(restored, access, new ByteArrayInputStream(dump.toByteArray()));
    Files.copy(shared.resolve(KeyRing.FILE_NAME), restored.resolve(KeyRing.FILE_NAME));
    try (Records records = open(restored)) {
      assertThat(records.equipment().devices()).isEmpty();
      assertThat(records.equipment().calibration(uri, Transducer.INSERT)).isEmpty();
      records.equipment().add(uri, Examples.calibration(Coupler.ER3A_2CC, 50));
      List<DeviceElsewhere> both = records.equipment().devicesElsewhere();
      records.equipment().takeOver(both.get(0));
      assertThatThrownBy(() -> records.equipment().takeOver(both.get(1)))
          .hasMessageContaining("Booth 1 has the same address");
      assertThat(records.equipment().calibration(uri, Transducer.INSERT)).contains(one);
      assertThat(records.equipment().divider(uri)).contains(new Divider(0.5, 20));
      records.server().move(Stores.emptySchema(), sharedAgain, done -> {});
    }
    DataFolders.join(second, sharedAgain);
    try (Records a = open(restored);
        Records b = open(second)) {
      assertThat(a.equipment().calibration(uri, Transducer.INSERT)).contains(one);
      assertThat(b.equipment().calibration(uri, Transducer.INSERT)).contains(two);
    }
  }

  @Test
  void aRefusedMoveChangesNothingAndCanBeTriedAgain() throws IOException {
    refuses(new ServerLogin(login.url(), login.user(), "wrong"), "refused the database user");
    refuses(
        Stores.with(
            login, "sslmode=verify-full&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory"),
        "No secure connection");
    Stores.execute(login, "CREATE TABLE other (id INTEGER)");
    refuses(login, "is not empty");
    Stores.execute(login, "DROP TABLE other");

    new Schema(DatabaseServer.unhurried(login)).migrate();
    Stores.execute(login, "INSERT INTO device VALUES ('unit:1', 'Booth')");
    refuses(login, "is not empty");
    Stores.execute(login, "DELETE FROM device");
    Stores.execute(
        login,
        """
        CREATE RULE lose AS ON INSERT TO run DO INSTEAD NOTHING
        """);
    refuses(login, "differs from the original");
    Stores.execute(login, "DROP RULE lose ON run");

    Path stray = Files.createFile(shared.resolve("notes.txt"));
    assertThatThrownBy(() -> local.server().move(login, shared, done -> {}))
        .hasMessageContaining("is not empty");
    Files.delete(stray);
    move(login);
  }

  private void refuses(ServerLogin to, String why) {
    assertThatThrownBy(() -> local.server().move(to, shared, done -> {})).hasMessageContaining(why);
    assertThat(DataFolders.joined(first)).isFalse();
    assertThat(SharedCopy.isEmpty(shared)).isTrue();
    local.setClinicName("Still here");
  }

  @Test
  void ofTwoEditsAtOnceExactlyOneIsSaved() throws Exception {
    move(login);
    DataFolders.join(second, shared);
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try (Records a = open(first);
        Records b = open(second)) {
      for (int round = 0; round < 20; round++) {
        Patient read = a.patient(patient.id()).orElseThrow();
        CyclicBarrier together = new CyclicBarrier(2);
        List<String> saved = new ArrayList<>();
        for (Future<Optional<String>> edit :
            threads.invokeAll(
                List.of(
                    edit(a, read, "A" + round, together), edit(b, read, "B" + round, together)))) {
          edit.get().ifPresent(saved::add);
        }
        assertThat(saved).containsExactly(b.patient(patient.id()).orElseThrow().familyName());
      }
    } finally {
      threads.shutdown();
    }
  }

  private static Callable<Optional<String>> edit(
      Records records, Patient read, String name, CyclicBarrier together) {
    return () -> {
      together.await();
      try {
        records.update(read, Examples.renamed(read, name));
        return Optional.of(name);
      } catch (ConflictException e) {
        return Optional.empty();
      }
    };
  }

  @Test
  void saysThatTheServerIsLostAndGoesOnWhenItIsBack() throws IOException {
    Run later = Examples.run(2);
    try (Cable cable = new Cable(login)) {
      move(cable.login());
      try (Records records = open(first)) {
        cable.unplug();
        assertThatThrownBy(() -> records.add(session.id(), later))
            .isInstanceOf(RecordsException.class)
            .hasMessageContaining("cannot be reached");
        cable.plug();
        records.add(session.id(), later);
        cable.goSilent();
        assertThat(records.session(session.id()).runs()).containsExactly(run, later);
      }
    }
    assertThatThrownBy(() -> open(first)).hasMessageContaining("cannot be reached");

    for (boolean tls : List.of(true, false)) {
      Server.changeLogin(
          first, access, Stores.with(login, tls ? "sslmode=require" : "sslmode=disable"));
      try (Records records = open(first)) {
        assertThat(records.server().inUse().orElseThrow().tls()).isEqualTo(tls);
      }
    }
  }

  @Test
  void reportsAndKeepsWhatIsDamagedMissingOrNewer() throws IOException {
    move(login);
    for (Path file : List.of(shared.resolve("server.json"), first.resolve("shared-folder.txt"))) {
      String good = Files.readString(file);
      for (String bad : List.of("", "{}", good.replaceFirst("//|^/", "x"))) {
        Files.writeString(file, bad);
        assertThatThrownBy(() -> open(first)).hasMessageContaining(file + " cannot be read");
        assertThat(file).hasContent(bad);
      }
      Files.writeString(file, good);
    }
    Path away = Files.move(shared, shared.resolveSibling("away"));
    assertThatThrownBy(() -> open(first)).hasMessageContaining("shared folder");
    assertThat(shared).doesNotExist();
    Files.move(away, shared);

    Stores.execute(
        login,
        """
        INSERT INTO flyway_schema_history
        VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', CURRENT_TIMESTAMP, 1, TRUE)
        """);
    assertThatThrownBy(() -> open(first)).hasMessageContaining("newer");
    Stores.execute(login, "DROP TABLE setting");
    assertThatThrownBy(() -> open(first)).hasMessageContaining("does not hold this clinic");
  }

  @Test
  void migratesAServerOnlyAfterABackup() {
    new Schema(DatabaseServer.unhurried(login)).migrateTo("1");
    Stores.execute(
        login,
        "INSERT INTO setting VALUES ('clinicMark', '" + DatabaseServer.mark(access.key()) + "')");
    BeforeMigration failing =
        dump -> {
          throw new RecordsException("No room");
        };
    assertThatThrownBy(() -> DatabaseServer.open(login, access.key(), failing))
        .hasMessage("No room");

    ByteArrayOutputStream backup = new ByteArrayOutputStream();
    DatabaseServer.open(login, access.key(), source -> source.dump(backup));
    assertThat(backup.toString(StandardCharsets.UTF_8))
        .startsWith("[\"hearken-tables-1\",\"1\"]")
        .contains("clinicMark");
    assertThat(new Schema(DatabaseServer.unhurried(login)).behind()).isFalse();
  }
}

package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.h2.jdbcx.JdbcDataSource;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Sex;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdConflict;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.backup.BackupReport;
import org.hearken.patients.backup.BackupSettings;
import org.hearken.patients.backup.Backups;
import org.hearken.patients.backup.Progress;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes a new format's fixtures. Its name keeps it out of the suite: see docs/architecture.md. */
class FormatFixtureWriter {
  static final String OPERATOR = "Admin";
  static final char[] PASSWORD = "quiet booth morning".toCharArray();
  static final String UNIT = "cc3200://booth.invalid";
  static final Patient PATIENT =
      new Patient(
          UUID.fromString("00000000-0000-4000-8000-000000000001"),
          "0042",
          "Madeup",
          "Zoë",
          LocalDate.of(1970, 3, 25),
          Sex.FEMALE,
          HearingDevice.NONE,
          HearingDevice.NONE,
          "Not a real person");
  static final Stimulus TONE =
      new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(60), null);

  private static final AudiogramPoint POINT = new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 500);

  /** From format 2 on: a limit, the result that it replaced, and a conflict that was accepted. */
  static final Threshold THRESHOLD =
      new Threshold(
          POINT,
          SearchKind.ADAPTIVE,
          Estimate.Found.noWorseThan(new DbHl(60)),
          false,
          false,
          new Threshold.Overruling(
              new Estimate.Found(new DbHl(50), 40, null),
              "By eye",
              Instant.EPOCH,
              List.of(new ThresholdConflict(ThresholdConflict.Kind.RESPONSE_MISSING, 50))),
          List.of(
              new Threshold(
                  POINT,
                  SearchKind.BRACKET,
                  new Estimate.NoResponse(new DbHl(40)),
                  false,
                  false,
                  null)));

  /** A recording takes about 100 kB a second. */
  static final int SWEEPS = 2;

  @Test
  void write(@TempDir Path folder, @TempDir Path target) throws IOException, SQLException {
    int format = Objects.requireNonNull(Integer.getInteger("format"), "Give -Dformat=NUMBER");
    Path fixtures = Files.createDirectories(Path.of("src/test/resources/formats/" + format));
    KeyRing.Created created = KeyRing.create(folder, OPERATOR, PASSWORD, Cost.LOWEST);
    try (Clinic clinic = Clinic.open(folder, created.access())) {
      fill(clinic);
      Backups backups = clinic.backups().orElseThrow();
      backups.choose(new BackupSettings(target, 1));
      BackupReport report = backups.take(Instant.now(), Progress.NONE);
      assertThat(report.faults()).isEmpty();
      Files.write(
          fixtures.resolve("clinic.hearken-backup"), Files.readAllBytes(report.file().path()));
    }
    // It names a folder on this computer.
    Files.delete(folder.resolve("backup.json"));
    compact(folder, created.access());
    zip(folder, fixtures.resolve("clinic.zip"));
    Files.writeString(fixtures.resolve("recovery-key.txt"), created.recoveryKey() + "\n");
    assertThat(
            Files.size(fixtures.resolve("clinic.zip"))
                + Files.size(fixtures.resolve("clinic.hearken-backup")))
        .isLessThan(400_000);
  }

  private static void fill(Clinic clinic) {
    clinic.records().add(PATIENT);
    clinic.records().equipment().addDevice("Booth", UNIT);
    clinic.records().equipment().add(UNIT, SimulatedCalibration.of(Transducer.INSERT, List.of()));
    Protocol p = clinic.protocolFor(PATIENT);
    Protocol own =
        new Protocol(
            "Fixture",
            p.frequenciesHz(),
            p.startLevelDbHl(),
            p.rampMs(),
            p.plateauMs(),
            1100,
            1200,
            p.maxPresentations(),
            p.analysis(),
            p.search(),
            p.searchFrequenciesHz(),
            p.correctionDb(),
            p.speechSounds(),
            p.speechLevelsDbSpl());
    clinic.protocolLibrary().add(own);
    try (Booth booth = clinic.connect(DeviceChoice.SIMULATED)) {
      ClinicSession session = clinic.begin(PATIENT, own, booth, Transducer.INSERT);
      session.acceptImpedances(new Impedances(3, 4), false);
      session.start(new RunRequest(TONE, PatientState.AWAKE, false));
      Waiting.until(
          "sweeps come in",
          () -> session.run().filter(run -> run.result().accepted() >= SWEEPS).isPresent());
      session.stop();
      Waiting.until(
          "the run is saved", () -> !session.busy() && !session.record().runs().isEmpty());
      session.setComment("Simulated");
      clinic.records().put(session.record().session().id(), THRESHOLD);
    }
  }

  private static void compact(Path folder, Access access) throws SQLException {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:" + folder.resolve("records") + ";CIPHER=AES;TRACE_LEVEL_FILE=0");
    source.setPassword(HexFormat.of().formatHex(access.key().derive("database")) + " ");
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("SHUTDOWN COMPACT");
    }
  }

  /** Without the recording, which is most of the size and is in the backup byte for byte. */
  private static void zip(Path folder, Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
        Stream<Path> all = Files.walk(folder)) {
      zip.setLevel(Deflater.BEST_COMPRESSION);
      for (Path part :
          all.filter(Files::isRegularFile)
              .filter(one -> !one.startsWith(folder.resolve("recordings")))
              .sorted()
              .toList()) {
        zip.putNextEntry(new ZipEntry(folder.relativize(part).toString().replace('\\', '/')));
        Files.copy(part, zip);
      }
    }
  }
}

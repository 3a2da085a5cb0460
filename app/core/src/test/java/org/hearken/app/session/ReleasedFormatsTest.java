package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.app.session.FormatFixtureWriter.OPERATOR;
import static org.hearken.app.session.FormatFixtureWriter.PASSWORD;
import static org.hearken.app.session.FormatFixtureWriter.PATIENT;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.SessionSearch;
import org.hearken.patients.Threshold;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.backup.BackupSettings;
import org.hearken.patients.backup.Backups;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.backup.RecordingFault;
import org.hearken.patients.backup.Restore;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every released format left on a clinic's disk must open in every later build. */
class ReleasedFormatsTest {
  @TempDir Path original;
  @TempDir Path restored;
  @TempDir Path target;

  static List<Path> formats() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/resources/formats"))) {
      return all.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theDataFolderOpensAndTheBackupRestores(Path format) throws IOException {
    String recoveryKey = Files.readString(format.resolve("recovery-key.txt")).strip();
    Restore.withRecoveryKey(
            format.resolve("clinic.hearken-backup"), recoveryKey, "Successor", PASSWORD)
        .into(restored, Progress.NONE);
    try (FileSystem zip = FileSystems.newFileSystem(format.resolve("clinic.zip"))) {
      copy(zip.getPath("/"), original);
    }
    // Stored once, in the backup. The database's checksum shows that it is the original.
    copy(restored.resolve("recordings"), original.resolve("recordings"));

    List<Threshold> thresholds =
        format.endsWith("1") ? List.of() : List.of(FormatFixtureWriter.THRESHOLD);
    assertWhole(original, thresholds);
    assertWhole(restored, thresholds);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private void assertWhole(Path folder, List<Threshold> thresholds) throws IOException {
    try (Clinic clinic = Clinic.open(folder, KeyRing.open(folder).signIn(OPERATOR, PASSWORD))) {
      Records records = clinic.records();
      assertThat(records.patient(PATIENT.id())).contains(PATIENT);
      assertThat(records.search("zoe", 5)).containsExactly(PATIENT);
      assertThat(records.equipment().calibration(FormatFixtureWriter.UNIT, Transducer.INSERT))
          .isPresent();
      assertThat(clinic.protocols()).extracting(Protocol::name).contains("Fixture");
      assertThat(records.audit().firstBroken()).isEmpty();
      assertThat(records.history(PATIENT.id())).hasSize(1);
      SessionRecord session = records.history(PATIENT.id()).get(0);
      assertThat(session.session().comment()).isEqualTo("Simulated");
      assertThat(session.impedanceChecks()).hasSize(1);
      assertThat(session.thresholds()).isEqualTo(thresholds);
      SessionSearch.Tester tester = records.sessionSearch().testers().get(0);
      assertThat(tester.name()).isEqualTo(OPERATOR);
      assertThat(
              records
                  .sessionSearch()
                  .find(
                      new SessionSearch.Filter(null, null, tester.id(), false), ZoneOffset.UTC, 9))
          .extracting(found -> found.session().id())
          .containsExactly(session.session().id());
      Run run = session.runs().get(0);
      assertThat(run.stimulus()).isEqualTo(FormatFixtureWriter.TONE);
      assertThat(run.result().accepted()).isGreaterThanOrEqualTo(FormatFixtureWriter.SWEEPS);
      Path recording = records.recordingsFolder().resolve(run.recording().name());
      Replays.assertSame(recording, run.result());

      Backups backups = clinic.backups().orElseThrow();
      backups.choose(new BackupSettings(target, 2));
      assertThat(backups.take(Instant.now(), Progress.NONE).faults()).isEmpty();
      Files.write(recording, new byte[1], StandardOpenOption.APPEND);
      assertThat(backups.take(Instant.now(), Progress.NONE).faults())
          .containsExactly(new RecordingFault(run.recording().name(), RecordingFault.Kind.CHANGED));
    }
  }
}

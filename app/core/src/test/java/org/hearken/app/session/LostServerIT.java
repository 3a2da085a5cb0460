package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.app.MadeUp;
import org.hearken.app.TestDatabase;
import org.hearken.app.recording.Checksum;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.BeforeMigration;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.backup.BackupSettings;
import org.hearken.patients.backup.Backups;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.backup.Restore;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A session on an emulated unit, with its records on a real PostgreSQL server. */
class LostServerIT {
  private static final String PASSWORD = "heron gravel lantern";
  private static final RunRequest UNHEARD =
      new RunRequest(
          new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 1000, new DbHl(50), null),
          PatientState.AWAKE,
          false);

  @TempDir Path folder;
  private final TestDatabase database = new TestDatabase();
  private Path data;
  private Access access;
  private Records records;
  private EmulatedBooth unit;
  private ClinicSession session;

  @BeforeEach
  void loseTheServerDuringARun() throws IOException {
    data = folder.resolve("data");
    access = KeyRing.create(data, "Demo", PASSWORD.toCharArray(), Cost.LOWEST).access();
    try (Records local = Records.open(data, access, BeforeMigration.NONE)) {
      local.server().move(database.login(), folder.resolve("shared"), done -> {});
    }
    records = Records.open(data, access, BeforeMigration.NONE);
    Patient patient = MadeUp.patient("1", "Alpha");
    records.add(patient);
    unit =
        EmulatedBooth.of(Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(15, 70), 1)));
    session = unit.session(records, data, patient);
    session.acceptImpedances(new Impedances(3, 3), false);

    // Slowed, so that the run cannot end before the server goes.
    unit.emulator().setSpeed(5);
    session.start(UNHEARD);
    Waiting.until("sweeps come in", () -> status().result().accepted() >= 2);
    database.goDown();
    unit.emulator().setSpeed(Double.POSITIVE_INFINITY);
    Waiting.until("the run ends", () -> !session.busy());
    assertThat(status().problem()).contains("cannot be reached", "recording is safe");
  }

  @AfterEach
  void close() throws IOException {
    unit.close();
    records.close();
  }

  @Test
  void theSessionGoesOnWhenItIsBackAndABackupHoldsBothRuns() throws IOException {
    database.comeBack();
    session.start(UNHEARD);
    Waiting.until("the run ends", () -> !session.busy());
    assertThat(status().phase()).isEqualTo(Phase.FINISHED);
    unit.booth().close();
    assertThat(session.unfiledTests()).isZero();
    assertThat(session.record().runs()).hasSize(2);
    assertWhole(records, session.record());

    Backups backups = new Backups(data, records, access.key());
    backups.choose(new BackupSettings(Files.createDirectory(folder.resolve("backups")), 2));
    Path backup = backups.take(Instant.now(), Progress.NONE).file().path();
    database.goDown();
    assertThatThrownBy(() -> backups.take(Instant.now().plusSeconds(60), Progress.NONE))
        .hasMessageContaining("cannot be reached");
    assertThat(backups.list()).hasSize(1);

    Path restored = folder.resolve("restored");
    assertThat(
            Restore.withPassword(backup, "Demo", PASSWORD.toCharArray())
                .into(restored, Progress.NONE))
        .isEmpty();
    try (Records local = Records.open(restored, access, BeforeMigration.NONE)) {
      assertThat(local.session(session.record().session().id())).isEqualTo(session.record());
      assertWhole(local, session.record());
    }
  }

  @Test
  void aSessionFinishedWithoutItIsFiledAtTheNextStart() throws IOException {
    unit.booth().close();
    assertThat(session.unfiledTests()).isOne();
    records.close();

    database.comeBack();
    records = Records.open(data, access, BeforeMigration.NONE);
    SessionRecord found = new Unsaved(data, records).recover().interrupted().get(0);
    assertThat(found.runs()).hasSize(1);
    assertWhole(records, found);
  }

  private static void assertWhole(Records in, SessionRecord saved) throws IOException {
    assertThat(Checksum.spoilt(saved, in.recordingsFolder())).isEmpty();
    for (Run run : saved.runs()) {
      assertThat(run.result().accepted()).isEqualTo(120);
      Replays.assertSame(in.recordingsFolder().resolve(run.recording().name()), run.result());
    }
  }

  private RunStatus status() {
    return session.run().orElseThrow();
  }
}

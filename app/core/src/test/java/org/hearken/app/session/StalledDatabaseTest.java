package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real database, held by another writer. In lockstep a waiting samples thread stops time. */
class StalledDatabaseTest {
  @Test
  void soundsAndSamplesGoOnAndStopWorks(@TempDir Path folder) throws Exception {
    CompletableFuture<Void> released = new CompletableFuture<>();
    try (Records records = Records.open(folder);
        EmulatedBooth unit =
            EmulatedBooth.of(
                Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(20, 20), 20, 6, 1)))) {
      Patient patient = EmulatedBooth.madeUp(HearingDevice.NONE);
      records.add(patient);
      ClinicSession session = unit.session(records, folder, patient);
      session.acceptImpedances(new Impedances(3, 3), false);
      CompletableFuture<Void> held = new CompletableFuture<>();
      Thread other =
          new Thread(
              () ->
                  records
                      .filing()
                      .edit(
                          session.record().session().id(),
                          null,
                          edits -> {
                            held.complete(null);
                            released.join();
                          }));
      other.start();
      held.join();
      try {
        unit.emulator().setSpeed(30);
        session.startThresholds(
            new ThresholdOrder(
                List.of(Ear.RIGHT),
                List.of(1000),
                Transducer.INSERT,
                SearchKind.BRACKET,
                new DbHl(80),
                false,
                false),
            PatientState.AWAKE);
        Waiting.until(
            "a run waits for the database", () -> session.test().orElseThrow().open().size() > 1);
        passes(unit, 10);
        assertThat(session.record().runs()).isEmpty();

        session.stop();
        passes(unit, 1);
        long sounded = unit.emulator().tally().soundFrames();
        passes(unit, 5);
        assertThat(unit.emulator().tally().soundFrames()).isEqualTo(sounded);
        assertThat(session.busy()).as("until the runs are stored").isTrue();
      } finally {
        released.complete(null);
      }
      Waiting.until("the test ends", () -> !session.busy());

      List<Run> runs = session.record().runs();
      assertThat(session.test().orElseThrow().phase()).isEqualTo(Phase.FINISHED);
      assertThat(runs.get(0).decision()).isEqualTo(Decision.PRESENT);
      // Ten seconds hold at least seven stimuli, of which Stop may have cut the last short.
      assertThat(runs.stream().skip(1).mapToInt(run -> run.result().accepted()).sum())
          .isGreaterThanOrEqualTo(6);
      assertThat(runs)
          .allSatisfy(
              run ->
                  assertThat(run.result().dropped().keySet())
                      .isSubsetOf(DropReason.ARTEFACT, DropReason.SOUND_DAMAGED));
      assertThat(unit.booth().link().lost()).isZero();
      Replays.assertSame(session.recording().orElseThrow(), runs.get(0).result());
    }
  }

  private static void passes(EmulatedBooth unit, double seconds) {
    double until = unit.emulator().tally().seconds() + seconds;
    Waiting.until("time passes", () -> unit.emulator().tally().seconds() >= until);
  }
}

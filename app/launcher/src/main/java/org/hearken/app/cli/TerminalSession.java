package org.hearken.app.cli;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.hearken.app.cli.terminal.AudiogramText;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.clinic.DemoPatients;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.report.Wording;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.session.Phase;
import org.hearken.app.session.SessionException;
import org.hearken.app.session.TestStatus;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Transducer;

/** Plays the operator through one session of the demo clinic. */
final class TerminalSession {

  private final Output output;

  TerminalSession(Output output) {
    this.output = output;
  }

  static String label(Run run) {
    return Wording.of(run.stimulus());
  }

  SessionRecord run(Clinic clinic) {
    Patient patient = DemoPatients.adult(clinic.records());
    output.line("SIMULATED session for " + patient.displayName());
    try (Booth booth = clinic.connect(DeviceChoice.SIMULATED)) {
      ClinicSession session =
          clinic.begin(patient, clinic.protocolFor(patient), booth, Transducer.INSERT);
      booth.measureImpedance();
      ImpedanceStatus status =
          await(
              () ->
                  Optional.of(booth.impedance())
                      .filter(s -> s.impedances() != null || s.problem() != null));
      Impedances impedances = status.impedances();
      if (impedances == null) {
        throw new SessionException(String.valueOf(status.problem()));
      }
      output.line(
          "Impedance: vertex "
              + impedances.activeKOhm()
              + " kΩ, mastoid "
              + impedances.referenceKOhm()
              + " kΩ");
      session.acceptImpedances(impedances, false);
      search(session);
      session.setComment("A demonstration on a simulated patient.");
      return session.record();
    }
  }

  private void search(ClinicSession session) {
    Protocol protocol = session.protocol();
    session.startThresholds(
        new ThresholdOrder(
            Ear.SIDES,
            protocol.searchFrequenciesHz(),
            Transducer.INSERT,
            protocol.search(),
            LevelLimits.CONFIRM_ABOVE,
            false,
            true),
        PatientState.AWAKE);
    output.line("Searching for each threshold");
    TestStatus status =
        await(
            () -> session.test().filter(test -> !test.phase().active() || test.problem() != null));
    if (status.phase() != Phase.FINISHED) {
      throw new SessionException(String.valueOf(status.problem()));
    }
    AudiogramText.lines(ThresholdResults.of(session.record())).forEach(output::line);
    output.line(
        "The audiogram took "
            + Math.round(status.seconds() / 60)
            + " minutes of the patient's time.");
  }

  private static <T> T await(Supplier<Optional<T>> condition) {
    Optional<T> value = condition.get();
    while (value.isEmpty()) {
      LockSupport.parkNanos(10_000_000);
      value = condition.get();
    }
    return value.get();
  }
}

package org.hearken.app.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.clinic.DemoPatients;
import org.hearken.app.report.Wording;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.session.Phase;
import org.hearken.app.session.RunRequest;
import org.hearken.app.session.RunStatus;
import org.hearken.app.session.SessionException;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** Plays the operator through one session of the demo clinic. */
final class TerminalSession {
  private static final int MOST_RUNS_AN_EAR = 5;

  private final Output output;

  TerminalSession(Output output) {
    this.output = output;
  }

  static String label(Run run) {
    return Wording.of(run.ear())
        + " "
        + Wording.frequency(run.hz())
        + " "
        + Math.round(run.level().value())
        + " dB HL";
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
      search(session, Ear.RIGHT, 2000);
      search(session, Ear.LEFT, 2000);
      session.setComment("A demonstration on a simulated patient.");
      return session.record();
    }
  }

  /** Follows the suggested levels until one comes round again. */
  private void search(ClinicSession session, Ear ear, int hz) {
    Set<DbHl> tried = new HashSet<>();
    for (DbHl level = session.suggestedLevel(ear, hz);
        tried.size() < MOST_RUNS_AN_EAR && tried.add(level);
        level = session.suggestedLevel(ear, hz)) {
      session.start(new RunRequest(ear, hz, level, PatientState.AWAKE, false));
      RunStatus status =
          await(() -> session.run().filter(run -> !run.phase().active() || run.problem() != null));
      if (status.phase() != Phase.FINISHED) {
        throw new SessionException(String.valueOf(status.problem()));
      }
      List<Run> runs = session.record().runs();
      ConditionText.of(label(runs.get(runs.size() - 1)), status.result()).forEach(output::line);
    }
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

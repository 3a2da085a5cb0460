package org.hearken.app.recovery;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.RunRequest;
import org.hearken.app.session.RunStatus;
import org.hearken.app.session.TestStatus;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Sex;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** A program that runs tests until it is killed, and says what it has recorded and saved. */
public final class DoomedSession {
  static final Patient PATIENT =
      new Patient(
          new UUID(0, 7),
          "1",
          "Example",
          "Adult",
          LocalDate.of(1970, 1, 1),
          Sex.UNKNOWN,
          HearingDevice.NONE,
          HearingDevice.NONE,
          "");
  private static final char[] PASSWORD = "quiet booth morning".toCharArray();

  private DoomedSession() {}

  /** A real, encrypted clinic, which is set up if it is not there yet. */
  static Clinic open(Path data) {
    Access access =
        KeyRing.exists(data)
            ? KeyRing.open(data).signIn("Tester", PASSWORD)
            : KeyRing.create(data, "Tester", PASSWORD, Cost.LOWEST).access();
    Clinic clinic = Clinic.open(data, access);
    if (clinic.records().patient(PATIENT.id()).isEmpty()) {
      clinic.records().add(PATIENT);
    }
    return clinic;
  }

  public static void main(String[] args) {
    Clinic clinic = open(Path.of(args[0]));
    Patient patient = PATIENT;
    ClinicSession session =
        clinic.begin(
            patient,
            clinic.protocolFor(patient),
            Booth.connect(DeviceChoice.SIMULATED, Assets.deviceProfile(), Double.POSITIVE_INFINITY),
            Transducer.INSERT);
    System.out.println("session " + session.record().session().id());
    session.acceptImpedances(new Impedances(3, 3), false);
    Set<UUID> told = new HashSet<>();
    for (int test = 0; test < 100; test++) {
      if (args[1].equals("audiogram")) {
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
      } else {
        session.start(
            new RunRequest(
                new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(60), null),
                PatientState.AWAKE,
                false));
      }
      while (session.busy()) {
        double seconds =
            session
                .test()
                .map(TestStatus::seconds)
                .or(() -> session.run().map(RunStatus::seconds))
                .orElseThrow();
        System.out.println("recorded " + test + " " + seconds);
        session.record().runs().stream()
            .filter(run -> told.add(run.id()))
            .forEach(run -> System.out.println("saved " + run.id() + " " + run.result().t2()));
        LockSupport.parkNanos(1_000_000);
      }
    }
  }
}

package org.hearken.app.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.app.DemoVisit;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.OwnMarks;
import org.hearken.app.recovery.Unsaved;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.EmulatedBooth;
import org.hearken.app.session.NewSession;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.patients.BeforeMigration;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Transducer;

/** An encrypted clinic in which made-up adults are given the built-in automatic audiogram. */
final class Visits implements AutoCloseable {
  static final Protocol ADULT = Assets.protocols().get(0);

  private final Records records;
  private final Unsaved unsaved;

  Visits(Path folder) throws IOException {
    Access access =
        KeyRing.create(folder, "Benchmark", "a made-up password".toCharArray()).access();
    records = Records.open(folder, access, BeforeMigration.NONE);
    unsaved = new Unsaved(folder, records);
  }

  static EmulatedBooth connect(int seed, LinkFaults faults, Tap tap) throws IOException {
    return EmulatedBooth.tapped(
        Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(25, 50), seed))
            .seed(seed)
            .interference(new Interference(1, 50, 0, 0, 2))
            .faults(faults),
        tap::on);
  }

  ClinicSession begin(EmulatedBooth unit) {
    Patient patient =
        DemoVisit.aged(UUID.randomUUID().toString().substring(0, 8), Period.ofYears(40));
    records.add(patient);
    Session described =
        NewSession.of(
            patient,
            ADULT,
            unit.booth(),
            List.of(SimulatedCalibration.of(Transducer.INSERT, List.of())));
    records.add(described);
    ClinicSession session =
        new ClinicSession(records, unsaved, described.id(), ADULT, unit.booth(), List.of());
    session.acceptImpedances(new Impedances(3, 3), false);
    return session;
  }

  static void startAudiogram(ClinicSession session) {
    session.startThresholds(
        new ThresholdOrder(
            Ear.SIDES,
            ADULT.searchFrequenciesHz(),
            Transducer.INSERT,
            ADULT.search(),
            LevelLimits.CONFIRM_ABOVE,
            false,
            false),
        PatientState.AWAKE);
  }

  /** Fails, rather than hang, if a session has stopped moving. */
  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(15);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("Never happened: " + what);
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  /** The stimuli of a closed recording, with or without a sweep. */
  static List<OwnMarks.Timed> stimuli(Path file) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      return OwnMarks.in(recording).stream()
          .filter(one -> one.mark() instanceof Mark.Stimulus || one.mark() instanceof Mark.Dropped)
          .toList();
    }
  }

  /** As the database has them, not as the session remembers them. */
  List<Run> stored(ClinicSession session) {
    return records.session(session.record().session().id()).runs();
  }

  @Override
  public void close() {
    records.close();
  }
}

package org.hearken.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Sex;
import org.hearken.stimulus.Transducer;

/** A demo clinic with one made-up adult, and a simulated unit that runs as fast as it can. */
public final class DemoVisit implements AutoCloseable {
  public static final double SPEED = 200;

  public final Clinic clinic;
  public final Patient patient;
  private final List<Booth> booths = new ArrayList<>();

  public DemoVisit(Path folder) {
    clinic = Clinic.openDemo(folder, SPEED);
    patient = aged("T-1", Period.ofYears(40));
    clinic.records().add(patient);
  }

  public static Patient aged(String recordNumber, Period age) {
    return new Patient(
        UUID.randomUUID(),
        recordNumber,
        "Test",
        "Patient",
        LocalDate.now(ZoneId.systemDefault()).minus(age),
        Sex.UNKNOWN,
        HearingDevice.NONE,
        HearingDevice.NONE,
        "");
  }

  public ClinicSession begin() {
    Booth booth = clinic.connect(clinic.devices().get(0));
    booths.add(booth);
    return clinic.begin(patient, clinic.protocolFor(patient), booth, Transducer.INSERT);
  }

  public static Cc3200Emulator emulator(ClinicSession session) {
    return session.booth().simulated().orElseThrow().emulator();
  }

  /** Polls as the window would, until the condition holds. */
  public static void await(Runnable poll, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    for (poll.run(); !condition.getAsBoolean(); poll.run()) {
      assertThat(deadline - System.nanoTime()).as("time left for the condition").isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  @Override
  public void close() {
    booths.forEach(Booth::close);
    clinic.close();
  }
}

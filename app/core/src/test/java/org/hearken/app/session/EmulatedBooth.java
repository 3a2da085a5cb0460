package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.cc3200.Cc3200Address;
import org.hearken.acquisition.cc3200.Cc3200Driver;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.cc3200.Tally;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.app.protocol.Assets;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.patients.Sex;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** A driver and an emulator joined over loopback, with the mode switch left to the test. */
public final class EmulatedBooth implements AutoCloseable {
  private final Cc3200Emulator emulator;
  private final Booth booth;
  private volatile Tally atLastSweep;

  private EmulatedBooth(Cc3200Emulator.Builder builder, Wiring wiring, UnaryOperator<Device> tap)
      throws IOException {
    emulator =
        builder
            .markerWiring(wiring == Wiring.MARKER)
            .lockstep(true)
            .speed(Double.POSITIVE_INFINITY)
            .start();
    Device driver =
        new Cc3200Driver(
            new Cc3200Address(Cc3200Emulator.HOST, emulator.port(), 0, wiring, false),
            Assets.deviceProfile(),
            emulator.linkClock());
    booth = Booth.connect(DeviceChoice.SIMULATED, tap.apply(driver), Assets.deviceProfile(), null);
  }

  public static EmulatedBooth of(Cc3200Emulator.Builder builder) throws IOException {
    return tapped(builder, UnaryOperator.identity());
  }

  /** With something put between the driver and the booth. */
  public static EmulatedBooth tapped(Cc3200Emulator.Builder builder, UnaryOperator<Device> tap)
      throws IOException {
    return new EmulatedBooth(builder, Wiring.LOOPBACK, tap);
  }

  public static EmulatedBooth markerWired(Cc3200Emulator.Builder builder) throws IOException {
    return new EmulatedBooth(builder, Wiring.MARKER, UnaryOperator.identity());
  }

  static Patient madeUp(HearingDevice worn) {
    return new Patient(
        UUID.randomUUID(),
        "1",
        "Example",
        "Adult",
        LocalDate.of(1970, 1, 1),
        Sex.UNKNOWN,
        worn,
        HearingDevice.NONE,
        "");
  }

  public Cc3200Emulator emulator() {
    return emulator;
  }

  public Booth booth() {
    return booth;
  }

  /** Emulated time races on after a run, and in silence a lossy link's queue may run dry. */
  Tally atLastSweep() {
    return atLastSweep;
  }

  ClinicSession session(Records records, Path folder, Patient patient) {
    Session session =
        NewSession.of(
            patient,
            Strict.ADULT,
            booth,
            List.of(SimulatedCalibration.of(Transducer.INSERT, List.of())));
    records.add(session);
    return new ClinicSession(
        records, new Unsaved(folder, records), session.id(), Strict.ADULT, booth, List.of());
  }

  RunResult bench(int hz, double dbFs, int sweeps, Path file) {
    return new Bench(booth)
        .play(
            Ear.RIGHT,
            hz,
            new DbFs(dbFs),
            sweeps,
            Strict.strict(AnalysisSettings.standard(AgeGroup.ADULT)),
            file,
            presented -> atLastSweep = emulator.tally())
        .result();
  }

  @Override
  public void close() throws IOException {
    booth.close();
    emulator.close();
  }
}

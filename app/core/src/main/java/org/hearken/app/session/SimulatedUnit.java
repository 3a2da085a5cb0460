package org.hearken.app.session;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.cc3200.Cc3200Address;
import org.hearken.acquisition.cc3200.Cc3200Driver;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Fitting;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.analysis.AgeGroup;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.jetbrains.annotations.ApiStatus;

/** The demo's unit and patient: an emulator in this process, reached over a real UDP socket. */
public final class SimulatedUnit {
  static final String REAL_ADDRESS = "cc3200://localhost";

  /** A normal right ear, and a left one with a sloping loss. */
  private static final Audiogram ADULT =
      Audiogram.of(
          Map.of(1000, 15.0),
          Map.of(250, 20.0, 500, 25.0, 1000, 35.0, 2000, 45.0, 4000, 60.0, 8000, 70.0));

  /** Aids make the low sounds audible to this loss, and leave the highest out of reach. */
  private static final Map<Integer, Double> AIDED_EAR =
      Map.of(250, 50.0, 1000, 60.0, 2000, 70.0, 4000, 85.0, 8000, 120.0);

  private final AtomicReference<SimulatedPatient> seated =
      new AtomicReference<>(new SimulatedPatient(ADULT, 1));
  private final Cc3200Emulator emulator;

  @ApiStatus.Internal
  public SimulatedUnit(double speed) throws IOException {
    Subject whoeverIsSeated =
        (left, right, frames, eegUv) -> patient().listen(left, right, frames, eegUv);
    emulator =
        Cc3200Emulator.builder(whoeverIsSeated)
            .lockstep(true)
            .speed(speed)
            .interference(new Interference(1, 50, 0, 0, 2))
            .start();
  }

  public Cc3200Emulator emulator() {
    return emulator;
  }

  /** Puts a simulated patient of the right age in the chair, with a loss if they wear aids. */
  void seat(Patient patient, AgeGroup age) {
    boolean aided =
        patient.rightDevice() == HearingDevice.HEARING_AID
            || patient.leftDevice() == HearingDevice.HEARING_AID;
    seated.set(
        SimulatedPatient.builder(aided ? Audiogram.of(AIDED_EAR, AIDED_EAR) : ADULT, 1)
            .infant(age == AgeGroup.INFANT)
            .hearingAids()
            .build());
  }

  /**
   * Does what an operator would before playing this: fits the transducer and aids, blocks an ear.
   */
  void fit(Stimulus stimulus) {
    boolean aided = stimulus instanceof Stimulus.Speech speech && speech.aided();
    patient()
        .setFitting(
            new Fitting(
                Fitting.Route.valueOf(stimulus.transducer().name()),
                stimulus.ear() != Ear.LEFT,
                stimulus.ear() != Ear.RIGHT,
                aided));
  }

  void flipSwitch(UnitMode mode) {
    emulator.setMode(mode);
  }

  @ApiStatus.Internal
  public Device driver(DeviceProfile profile) {
    return new Cc3200Driver(
        new Cc3200Address(Cc3200Emulator.HOST, emulator.port(), 0, Wiring.LOOPBACK, false),
        profile,
        emulator.linkClock());
  }

  private SimulatedPatient patient() {
    return Objects.requireNonNull(seated.get());
  }
}

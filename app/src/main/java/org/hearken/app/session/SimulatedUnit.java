package org.hearken.app.session;

import org.hearken.stimulus.SpeechSound;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Address;
import org.hearken.acquisition.cc3200.Cc3200Driver;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** The demo's unit and patient: an emulator in this process, reached over a real UDP socket. */
public final class SimulatedUnit {
  /** A normal right ear, and a left one with a sloping loss. */
  private static final Audiogram AUDIOGRAM =
      Audiogram.of(
          Map.of(1000, 15.0),
          Map.of(250, 20.0, 500, 25.0, 1000, 35.0, 2000, 45.0, 4000, 60.0, 8000, 70.0));


  private final Cc3200Emulator emulator;

  SimulatedUnit(Cc3200Emulator emulator) {
    this.emulator = emulator;
  }

  static SimulatedUnit start(double speed) throws IOException {
    return new SimulatedUnit(
        Cc3200Emulator.builder(new SimulatedPatient(AUDIOGRAM, 1))
            .lockstep(true)
            .speed(speed)
            .interference(new Interference(1, 50, 0, 0, 2))
            .start());
  }

  /** The calibration for tones and the built-in speech sounds. */
  public static Calibration calibration(Transducer transducer) {
    return SimulatedCalibration.of(transducer, SpeechSound.builtIn());
  }

  public Cc3200Emulator emulator() {
    return emulator;
  }

  void flipSwitch(UnitMode mode) {
    emulator.setMode(mode);
  }

  Device driver() {
    return new Cc3200Driver(
        new Cc3200Address(Cc3200Emulator.HOST, emulator.port(), 0, false), emulator.linkClock());
  }
}

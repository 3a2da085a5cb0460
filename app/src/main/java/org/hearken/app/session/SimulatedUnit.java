package org.hearken.app.session;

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

  private static final double FULL_SCALE_DB_HL = 100;
  private static final DbFs READING_LEVEL = new DbFs(-30);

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

  /** The emulator's full scale is 100 dB HL, whatever the transducer. */
  public static Calibration calibration(Transducer transducer) {
    Coupler coupler =
        Arrays.stream(Coupler.values())
            .filter(c -> c.transducer() == transducer)
            .findFirst()
            .orElseThrow();
    List<Calibration.Reading> readings = new ArrayList<>();
    for (Ear ear : Ear.SIDES) {
      for (int hz : Coupler.FREQUENCIES_HZ) {
        double spl = coupler.zeroHl(hz).value() + FULL_SCALE_DB_HL + READING_LEVEL.value();
        readings.add(new Calibration.Reading(ear, hz, READING_LEVEL, new DbSpl(spl)));
      }
    }
    return new Calibration(
        coupler, LocalDate.now(ZoneId.systemDefault()), Messages.of("builtIn"), readings);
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

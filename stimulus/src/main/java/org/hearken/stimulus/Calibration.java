package org.hearken.stimulus;

import java.time.LocalDate;
import java.util.List;

/** A sound level meter's readings for one transducer: the only way from dB HL to dBFS. */
public record Calibration(
    Coupler coupler, LocalDate date, String measuredBy, List<Reading> readings) {

  /** What the meter showed while a steady tone was played at a known digital level. */
  public record Reading(Ear ear, int hz, DbFs played, DbSpl measured) {
    public Reading {
      // A slip of the keyboard that understates the output would make every later sound too loud.
      if (!(measured.value() >= 30 && measured.value() <= 130)) {
        throw Refusals.of("implausibleReading", measured.value(), hz);
      }
    }
  }

  public Calibration {
    readings = List.copyOf(readings);
  }

  /** The digital level that gives this hearing level. Frequencies are never interpolated. */
  public DbFs toDbFs(Ear ear, int hz, DbHl level) {
    Reading reading =
        readings.stream()
            .filter(r -> r.ear() == ear && r.hz() == hz)
            .findFirst()
            .orElseThrow(() -> Refusals.of("notCalibrated." + ear, hz));
    double wantedSpl = level.value() + coupler.zeroHl(hz).value();
    double dbFs = reading.played().value() + wantedSpl - reading.measured().value();
    if (dbFs > 0) {
      throw Refusals.of("wouldClipHl", level.value(), hz, level.value() - dbFs);
    }
    return new DbFs(dbFs);
  }
}

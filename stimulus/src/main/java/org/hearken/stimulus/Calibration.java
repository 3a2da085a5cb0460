package org.hearken.stimulus;

import java.time.LocalDate;
import java.util.List;

/** A sound level meter's readings for one transducer: the only way from a level to dBFS. */
public record Calibration(
    Coupler coupler,
    LocalDate date,
    String measuredBy,
    List<Reading> readings,
    List<SpeechReading> speech) {

  /** What the meter showed while a steady tone was played at a known digital level. */
  public record Reading(Ear ear, int hz, DbFs played, DbSpl measured) {
    public Reading {
      if (!plausible(measured)) {
        throw SoundRefusedException.of("implausibleReading", measured.value(), hz);
      }
    }
  }

  /** What the meter showed while a speech sound was repeated without pause. */
  public record SpeechReading(String sound, DbFs played, DbSpl measured) {
    public SpeechReading {
      if (!plausible(measured)) {
        throw SoundRefusedException.of("implausibleSpeechReading", measured.value(), sound);
      }
    }
  }

  public Calibration {
    readings = List.copyOf(readings);
    speech = List.copyOf(speech);
  }

  /** A calibration for tones alone. */
  public Calibration(Coupler coupler, LocalDate date, String measuredBy, List<Reading> readings) {
    this(coupler, date, measuredBy, readings, List.of());
  }

  public boolean overAYearOld(LocalDate today) {
    return today.isAfter(date.plusYears(1));
  }

  /** Whether a tone has been measured for this ear. */
  public boolean covers(Ear ear, int hz) {
    return readings.stream().anyMatch(r -> r.ear() == output(ear) && r.hz() == hz);
  }

  /** The digital level that gives this hearing level. Frequencies are never interpolated. */
  public DbFs toDbFs(Ear ear, int hz, DbHl level) {
    Ear output = output(ear);
    Reading reading =
        readings.stream()
            .filter(r -> r.ear() == output && r.hz() == hz)
            .findFirst()
            .orElseThrow(() -> SoundRefusedException.of("notCalibrated." + output, hz));
    double wantedSpl = level.value() + coupler.zeroHl(hz).value();
    double dbFs = reading.played().value() + wantedSpl - reading.measured().value();
    // A level at exactly full scale must not be refused for a rounding error.
    if (dbFs > 1e-9) {
      throw SoundRefusedException.of("wouldClipHl", level.value(), hz, level.value() - dbFs);
    }
    return new DbFs(Math.min(0, dbFs));
  }

  /** The digital level at which this speech sound reaches the patient at this pressure. */
  public DbFs toDbFs(String sound, DbSpl level) {
    SpeechReading reading =
        speech.stream()
            .filter(r -> r.sound().equals(sound))
            .findFirst()
            .orElseThrow(() -> SoundRefusedException.of("soundNotCalibrated", sound));
    return new DbFs(reading.played().value() + level.value() - reading.measured().value());
  }

  /** There is one loudspeaker, whichever ear is left open. */
  private Ear output(Ear ear) {
    return coupler.transducer() == Transducer.SOUND_FIELD ? Ear.BOTH : ear;
  }

  /** Whether a meter could have shown this at all. */
  public static boolean plausible(DbSpl measured) {
    return measured.value() >= 30 && measured.value() <= 130;
  }
}

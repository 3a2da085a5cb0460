package org.hearken.app.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.SpeechSound;
import org.jetbrains.annotations.ApiStatus;

/** Meter readings in one coupler, with at most one for each tone and speech sound. */
@ApiStatus.Internal
public final class MeterReadings {
  private final Coupler coupler;
  private final Map<Cell, MeterReading> byCell;

  MeterReadings(Coupler coupler, Map<Cell, MeterReading> byCell) {
    this.coupler = coupler;
    this.byCell = new LinkedHashMap<>(byCell);
  }

  public static MeterReadings of(Calibration calibration) {
    Map<Cell, MeterReading> all = new LinkedHashMap<>();
    for (Calibration.Reading one : calibration.readings()) {
      all.putIfAbsent(
          new Cell.Tone(one.ear(), one.hz()), new MeterReading(one.played(), one.measured()));
    }
    for (Calibration.SpeechReading one : calibration.speech()) {
      all.putIfAbsent(new Cell.Speech(one.sound()), new MeterReading(one.played(), one.measured()));
    }
    return new MeterReadings(calibration.coupler(), all);
  }

  public Set<Cell> cells() {
    return byCell.keySet();
  }

  /** The dB HL that a tone could reach before it clips, rounded down. */
  public Optional<Double> highest(Cell.Tone tone) {
    return levelDb(tone).map(Math::floor);
  }

  /** The dB SPL that a speech sound could reach before its peaks clip, rounded down. */
  public Optional<Double> highest(SpeechSound sound, int rateHz) {
    return outputDb(new Cell.Speech(sound.name()))
        .flatMap(db -> loudest(sound, rateHz).map(most -> Math.floor(db + most.value())));
  }

  Coupler coupler() {
    return coupler;
  }

  /** What the meter would show at full scale. */
  Optional<Double> outputDb(Cell cell) {
    return Optional.ofNullable(byCell.get(cell)).map(MeterReading::outputDb);
  }

  /** The patient's level at full scale, which is the same in whichever coupler it was measured. */
  Optional<Double> levelDb(Cell cell) {
    return outputDb(cell)
        .map(db -> cell instanceof Cell.Tone tone ? db - coupler.zeroHl(tone.hz()).value() : db);
  }

  /** These, and those of the others that are for something else in the same coupler. */
  MeterReadings over(MeterReadings others) {
    Map<Cell, MeterReading> both = new LinkedHashMap<>(byCell);
    if (others.coupler == coupler) {
      others.byCell.forEach(both::putIfAbsent);
    }
    return new MeterReadings(coupler, both);
  }

  Calibration calibration(LocalDate date, String measuredBy) {
    List<Calibration.Reading> tones = new ArrayList<>();
    List<Calibration.SpeechReading> speech = new ArrayList<>();
    byCell.forEach(
        (cell, one) -> {
          if (cell instanceof Cell.Tone tone) {
            tones.add(new Calibration.Reading(tone.ear(), tone.hz(), one.played(), one.measured()));
          } else if (cell instanceof Cell.Speech spoken) {
            speech.add(new Calibration.SpeechReading(spoken.sound(), one.played(), one.measured()));
          }
        });
    return new Calibration(coupler, date, measuredBy, tones, speech);
  }

  /** Empty for a sound that the unit cannot play at all. */
  private static Optional<DbFs> loudest(SpeechSound sound, int rateHz) {
    DbFs faint = new DbFs(-60);
    double peak = 0;
    try {
      for (float sample : sound.render(rateHz, faint)) {
        peak = Math.max(peak, Math.abs(sample));
      }
    } catch (SoundRefusedException unplayable) {
      return Optional.empty();
    }
    return Optional.of(new DbFs(faint.value() - 20 * Math.log10(peak)));
  }
}

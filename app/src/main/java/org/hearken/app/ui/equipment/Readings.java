package org.hearken.app.ui.equipment;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.SpeechSound;

/** Meter readings for tones and speech sounds, with at most one for each. */
record Readings(List<Calibration.Reading> tones, List<Calibration.SpeechReading> speech) {
  static final Readings NONE = new Readings(List.of(), List.of());

  static Readings of(Calibration calibration) {
    return new Readings(calibration.readings(), calibration.speech());
  }

  /** Empty unless the text is a plausible level. */
  static Optional<Readings> typed(Signal signal, DbFs played, String text) {
    try {
      return TypedNumber.of(text).map(DbSpl::new).map(measured -> one(signal, played, measured));
    } catch (SoundRefusedException implausible) {
      return Optional.empty();
    }
  }

  int size() {
    return tones.size() + speech.size();
  }

  /** These, and those of the others that are for something else. */
  Readings over(Readings others) {
    return new Readings(
        merged(tones, others.tones, reading -> new Tone(reading.ear(), reading.hz())),
        merged(speech, others.speech, Calibration.SpeechReading::sound));
  }

  Calibration calibration(Coupler coupler, LocalDate date, String measuredBy) {
    return new Calibration(coupler, date, measuredBy, tones, speech);
  }

  /**
   * What the unit could give before it clips, rounded down: dB HL for a tone, and dB SPL for a
   * speech sound, whose peaks clip first.
   */
  Optional<Double> highest(Signal signal, Coupler coupler) {
    if (signal instanceof Signal.Speech spoken) {
      return speech.stream()
          .filter(one -> one.sound().equals(spoken.sound().name()))
          .findFirst()
          .flatMap(
              one ->
                  loudest(spoken.sound())
                      .map(most -> one.measured().value() + most.value() - one.played().value()))
          .map(Math::floor);
    }
    return tones.stream()
        .filter(one -> signal.equals(new Tone(one.ear(), one.hz())))
        .map(
            one -> one.measured().value() - one.played().value() - coupler.zeroHl(one.hz()).value())
        .map(Math::floor)
        .findFirst();
  }

  /** Empty for a sound that the unit cannot play at all. */
  private static Optional<DbFs> loudest(SpeechSound sound) {
    DbFs faint = new DbFs(-60);
    double peak = 0;
    try {
      for (float sample : sound.render(Tone.UNIT_RATE_HZ, faint)) {
        peak = Math.max(peak, Math.abs(sample));
      }
    } catch (SoundRefusedException unplayable) {
      return Optional.empty();
    }
    return Optional.of(new DbFs(faint.value() - 20 * Math.log10(peak)));
  }

  private static Readings one(Signal signal, DbFs played, DbSpl measured) {
    if (signal instanceof Tone tone) {
      return new Readings(
          List.of(new Calibration.Reading(tone.ear(), tone.hz(), played, measured)), List.of());
    }
    String sound = ((Signal.Speech) signal).sound().name();
    return new Readings(List.of(), List.of(new Calibration.SpeechReading(sound, played, measured)));
  }

  private static <T> List<T> merged(List<T> first, List<T> second, Function<T, Object> key) {
    Map<Object, T> merged = new LinkedHashMap<>();
    Stream.concat(first.stream(), second.stream())
        .forEach(reading -> merged.putIfAbsent(key.apply(reading), reading));
    return List.copyOf(merged.values());
  }
}

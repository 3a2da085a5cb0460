package org.hearken.app.session;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/**
 * What a meter would read on the emulator: full scale is 100 dB HL through any earphone or the bone
 * vibrator, and 100 dB SPL from the loudspeaker.
 */
public final class SimulatedCalibration {
  private static final DbFs PLAYED = new DbFs(-30);
  private static final double READING_DB = 100 + PLAYED.value();

  private SimulatedCalibration() {}

  public static Calibration of(Transducer transducer, List<SpeechSound> sounds) {
    Coupler coupler =
        Arrays.stream(Coupler.values())
            .filter(c -> c.transducer() == transducer)
            .findFirst()
            .orElseThrow();
    List<Calibration.Reading> readings = new ArrayList<>();
    List<Calibration.SpeechReading> speech = new ArrayList<>();
    if (transducer == Transducer.SOUND_FIELD) {
      DbSpl spl = new DbSpl(READING_DB);
      Coupler.FREQUENCIES_HZ.forEach(
          hz -> readings.add(new Calibration.Reading(Ear.BOTH, hz, PLAYED, spl)));
      sounds.forEach(sound -> speech.add(new Calibration.SpeechReading(sound.name(), PLAYED, spl)));
    } else {
      // The vibrator's force at the usual reading level would be past what a meter may show.
      double lowerDb = transducer == Transducer.BONE ? 30 : 0;
      for (Ear ear : Ear.SIDES) {
        for (int hz : Coupler.FREQUENCIES_HZ) {
          DbSpl spl = new DbSpl(coupler.zeroHl(hz).value() + READING_DB - lowerDb);
          readings.add(new Calibration.Reading(ear, hz, new DbFs(PLAYED.value() - lowerDb), spl));
        }
      }
    }
    return new Calibration(
        coupler, LocalDate.now(ZoneId.systemDefault()), Messages.of("builtIn"), readings, speech);
  }
}

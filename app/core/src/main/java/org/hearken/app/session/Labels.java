package org.hearken.app.session;

import java.math.BigDecimal;
import java.util.Locale;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** The names of stimuli in recordings. They hold no comma, so that a list of them can be typed. */
public final class Labels {
  private Labels() {}

  public static String of(Stimulus stimulus) {
    return stimulus.match(Labels::tone, Labels::speech);
  }

  private static String tone(Stimulus.Tone tone) {
    DbHl masker = tone.masker();
    return tone(tone.ear(), tone.hz(), tone.level().value(), "dB HL")
        + (tone.transducer() == Transducer.BONE ? " bone" : "")
        + (masker == null ? "" : " masked " + number(masker.value()));
  }

  private static String speech(Stimulus.Speech speech) {
    return String.join(
        " ",
        name(speech.ear()),
        speech.sound(),
        number(speech.level().value()),
        "dB SPL",
        speech.aided() ? "aided" : "unaided");
  }

  static String tone(Ear ear, int hz, double level, String unit) {
    return name(ear) + " " + hz + " Hz " + number(level) + " " + unit;
  }

  private static String name(Ear ear) {
    return ear.name().toLowerCase(Locale.ROOT);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

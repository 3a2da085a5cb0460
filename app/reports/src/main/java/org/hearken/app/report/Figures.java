package org.hearken.app.report;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.analysis.RunResult;
import org.hearken.patients.Estimate;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Level;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Numbers and dates as text, in one locale. */
record Figures(Locale locale) {
  static final Figures PRINT = new Figures(Locale.ENGLISH);

  private static final double SMALLEST_SHOWN_P = 0.0001;

  String frequency(int hz) {
    return hz < 1000 ? Messages.in(locale, "hz", hz) : Messages.in(locale, "khz", hz / 1000.0);
  }

  String level(Level level) {
    return Messages.in(locale, level instanceof DbHl ? "dbHl" : "dbSpl", level.value());
  }

  /** The frequency of a tone, or the name of a speech sound. */
  String sound(Stimulus stimulus) {
    return stimulus.match(tone -> frequency(tone.hz()), Stimulus.Speech::sound);
  }

  String stimulus(Stimulus stimulus) {
    List<String> parts =
        new ArrayList<>(
            List.of(Wording.of(stimulus.ear()), sound(stimulus), level(stimulus.level())));
    if (stimulus.transducer() == Transducer.BONE) {
      parts.add(Messages.of("stimulus.bone"));
    }
    if (stimulus.masker() != null) {
      parts.add(Messages.of("stimulus.masked", level(stimulus.masker())));
    }
    if (stimulus instanceof Stimulus.Speech speech) {
      parts.add(Messages.of(speech.aided() ? "stimulus.aided" : "stimulus.unaided"));
    }
    return String.join(", ", parts);
  }

  String estimate(Estimate estimate) {
    if (estimate instanceof Estimate.Found found) {
      if (found.atMost()) {
        return Messages.in(locale, "estimate.atMost", found.correctedDbEhl());
      }
      Estimate.Interval interval = found.interval();
      return interval == null
          ? Messages.in(locale, "estimate.found", found.correctedDbEhl())
          : Messages.in(
              locale,
              "estimate.within",
              found.correctedDbEhl(),
              interval.lowDbEhl(),
              interval.highDbEhl());
    }
    return Messages.of(
        estimate instanceof Estimate.NoResponse ? "estimate.noResponse" : "Decision.INCONCLUSIVE");
  }

  String decibels(double value) {
    return number(value, value == Math.rint(value) ? 0 : 1);
  }

  String p(@Nullable Double p) {
    if (p != null && p < SMALLEST_SHOWN_P) {
      return "< " + number(SMALLEST_SHOWN_P, 4);
    }
    // Rounding must not make a p just under 0.05 look as if it had missed.
    return number(p, p == null || p >= 0.1 ? 2 : 4);
  }

  /** A probability to so many significant figures. */
  String significant(@Nullable Double p, int figures) {
    return p == null
        ? Messages.of("none")
        : number(p, Math.max(2, figures - 1 - (int) Math.floor(Math.log10(p))));
  }

  /** A test's p, and the limit that it had to fall below. */
  record Against(String p, String limit) {}

  Against against(Criterion test, RunResult result) {
    Against usual = new Against(p(test.p(result)), significant(test.limit(result), 2));
    // Rounding must not make a p look as if it were at its limit.
    return usual.p().equals(usual.limit())
        ? new Against(significant(test.p(result), 4), significant(test.limit(result), 4))
        : usual;
  }

  String number(@Nullable Double value, int decimals) {
    return value == null || !Double.isFinite(value)
        ? Messages.of("none")
        : String.format(locale, "%." + decimals + "f", value);
  }

  /** The key names a pattern in the bundle. */
  String when(String key, TemporalAccessor time) {
    return DateTimeFormatter.ofPattern(Messages.of(key), locale)
        .withZone(ZoneId.systemDefault())
        .format(time);
  }
}

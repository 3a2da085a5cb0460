package org.hearken.app.ui.plot;

import java.util.Comparator;
import org.hearken.app.report.Wording;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/**
 * A sound at any level: one column of a stack.
 *
 * @param hz zero for a speech sound
 * @param speech empty for a tone
 */
public record Series(Ear ear, Transducer transducer, int hz, String speech, boolean aided) {
  /** Tones from low to high, then speech; the two ears of a sound are neighbours. */
  public static final Comparator<Series> ORDER =
      Comparator.comparing((Series series) -> !series.speech().isEmpty())
          .thenComparing(Series::speech, AidedGrid.SOUND_ORDER)
          .thenComparingInt(Series::hz)
          .thenComparing(Series::transducer)
          .thenComparing(Series::aided)
          .thenComparing(Series::ear);

  public static Series of(Stimulus stimulus) {
    return stimulus.match(
        tone -> of(AudiogramPoint.of(tone)),
        sound -> new Series(sound.ear(), sound.transducer(), 0, sound.sound(), sound.aided()));
  }

  public static Series of(AudiogramPoint point) {
    return new Series(point.ear(), point.transducer(), point.hz(), "", false);
  }

  /** The same for the two ears of a sound. */
  Series inAnyEar() {
    return new Series(Ear.BOTH, transducer, hz, speech, aided);
  }

  /** Such as "Right ear, 1 kHz" or "Both ears, /m/, aided". */
  public String heading() {
    return Messages.of("heading." + ear, sound());
  }

  /** The heading without the ear. Inserts are the usual transducer, and go unsaid. */
  public String sound() {
    return speech.isEmpty()
        ? Messages.of("tone." + transducer, Wording.frequency(hz))
        : Messages.of(aided ? "aided" : "unaided", speech);
  }
}

package org.hearken.app.ui.equipment;

import java.util.function.Consumer;
import org.hearken.app.calibration.Cell;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.text.Messages;

/** Something steady that the unit plays while it is measured. */
sealed interface Signal permits Signal.Metered, Signal.Drive {
  /** Names it in a sentence. No two signals of one screen share it. */
  String text();

  void start(Booth booth, DbFs level);

  /** A sound for the meter. */
  sealed interface Metered extends Signal permits Tone, Speech {
    Cell cell();

    @Override
    default String text() {
      return DoubtWords.of(cell());
    }
  }

  /** A speech sound from the loudspeaker, over and over. */
  record Speech(SpeechSound sound) implements Metered {
    @Override
    public Cell cell() {
      return new Cell.Speech(sound.name());
    }

    @Override
    public void start(Booth booth, DbFs level) {
      booth.playCalibrationSound(sound, level);
    }
  }

  /** The impedance drive, at the profile's own level, until one reading has come back. */
  record Drive(int resistor, Consumer<ImpedanceStatus> measured) implements Signal {
    @Override
    public String text() {
      return Messages.of("resistor", resistor);
    }

    @Override
    public void start(Booth booth, DbFs level) {
      booth.measureImpedance();
    }
  }
}

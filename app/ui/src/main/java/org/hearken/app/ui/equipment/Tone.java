package org.hearken.app.ui.equipment;

import java.util.List;
import org.hearken.app.calibration.Cell;
import org.hearken.app.session.Booth;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.ToneBurst;
import org.hearken.stimulus.Transducer;

/** One cell of the calibration grid. The loudspeaker's tones are for both ears. */
record Tone(Ear ear, int hz) implements Signal.Metered {
  static final int UNIT_RATE_HZ = 16_000;

  /** The audiometric frequencies that the unit can play. */
  static final List<Integer> FREQUENCIES_HZ =
      Coupler.FREQUENCIES_HZ.stream()
          .filter(hz -> hz <= ToneBurst.highestHz(UNIT_RATE_HZ))
          .toList();

  static List<Ear> outputsOf(Transducer transducer) {
    return transducer == Transducer.SOUND_FIELD ? List.of(Ear.BOTH) : Ear.SIDES;
  }

  static List<Tone> of(Ear ear) {
    return FREQUENCIES_HZ.stream().map(hz -> new Tone(ear, hz)).toList();
  }

  @Override
  public Cell.Tone cell() {
    return new Cell.Tone(ear, hz);
  }

  @Override
  public void start(Booth booth, DbFs level) {
    booth.playCalibrationTone(ear, hz, level);
  }
}

package org.hearken.app.ui.equipment;

import java.util.List;
import org.hearken.app.report.Wording;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Ear;

/** One cell of the calibration grid. */
record Tone(Ear ear, int hz) {
  /** The audiometric frequencies that the unit can play. */
  static final List<Integer> FREQUENCIES_HZ =
      Coupler.FREQUENCIES_HZ.stream().filter(hz -> hz <= 6000).toList();

  static final List<Tone> ALL =
      Ear.SIDES.stream()
          .flatMap(ear -> FREQUENCIES_HZ.stream().map(hz -> new Tone(ear, hz)))
          .toList();

  String text() {
    return EquipmentViewModel.TEXT.get("tone." + ear, Wording.frequency(hz));
  }
}

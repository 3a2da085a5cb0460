package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import java.util.List;
import java.util.stream.Collectors;
import org.hearken.app.calibration.Cell;
import org.hearken.app.calibration.Doubt;
import org.hearken.app.report.Wording;

/** Says why a reading is questioned. */
final class DoubtWords {
  private static final int MOST_LISTED = 4;

  private DoubtWords() {}

  /** Names a cell in a sentence. */
  static String of(Cell cell) {
    return cell instanceof Cell.Tone tone
        ? TEXT.get("tone." + tone.ear(), Wording.frequency(tone.hz()))
        : TEXT.get("speech", ((Cell.Speech) cell).sound());
  }

  static String withRemedy(Doubt doubt) {
    if (doubt.ground() == Doubt.Ground.UNCHECKED) {
      return TEXT.get("doubt.unchecked", of(doubt.cell()));
    }
    return TEXT.get(doubt.couldBeTooLoud() ? "doubt.louder" : "doubt.quieter", finding(doubt));
  }

  /** For readings that would make sounds quieter, which the operator may vouch for. */
  static String question(List<Doubt> doubts) {
    return TEXT.get(
        "questionText",
        doubts.stream()
            .limit(MOST_LISTED)
            .map(DoubtWords::finding)
            .collect(Collectors.joining("\n")),
        Math.max(0, doubts.size() - MOST_LISTED));
  }

  private static String finding(Doubt doubt) {
    return TEXT.get(
        doubt.byDb() < 0 ? "doubt.below" : "doubt.above",
        of(doubt.cell()),
        Math.abs(doubt.byDb()),
        TEXT.get("ground." + doubt.ground()));
  }
}

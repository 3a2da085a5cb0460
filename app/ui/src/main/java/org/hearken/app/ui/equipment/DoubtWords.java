package org.hearken.app.ui.equipment;

import java.util.List;
import java.util.stream.Collectors;
import org.hearken.app.calibration.Cell;
import org.hearken.app.calibration.Doubt;
import org.hearken.app.report.Wording;
import org.hearken.stimulus.text.Messages;

/** Says why a reading is questioned. */
final class DoubtWords {
  private static final int MOST_LISTED = 4;

  private DoubtWords() {}

  /** Names a cell in a sentence. */
  static String of(Cell cell) {
    return cell instanceof Cell.Tone tone
        ? Messages.of("tone." + tone.ear(), Wording.frequency(tone.hz()))
        : Messages.of("speech", ((Cell.Speech) cell).sound());
  }

  static String withRemedy(Doubt doubt) {
    if (doubt.ground() == Doubt.Ground.UNCHECKED) {
      return Messages.of("doubt.unchecked", of(doubt.cell()));
    }
    return Messages.of(doubt.couldBeTooLoud() ? "doubt.louder" : "doubt.quieter", finding(doubt));
  }

  /** For readings that would make sounds quieter, which the operator may vouch for. */
  static String question(List<Doubt> doubts) {
    return Messages.of(
        "questionText",
        doubts.stream()
            .limit(MOST_LISTED)
            .map(DoubtWords::finding)
            .collect(Collectors.joining("\n")),
        Math.max(0, doubts.size() - MOST_LISTED));
  }

  private static String finding(Doubt doubt) {
    return Messages.of(
        doubt.byDb() < 0 ? "doubt.below" : "doubt.above",
        of(doubt.cell()),
        Math.abs(doubt.byDb()),
        Messages.of("ground." + doubt.ground()));
  }
}

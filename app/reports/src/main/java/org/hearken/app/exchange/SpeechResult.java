package org.hearken.app.exchange;

import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Decision;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.PatientState;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** One cell of a speech grid, with the outcome that the report gives it. */
record SpeechResult(Stimulus.Speech stimulus, Decision outcome, @Nullable PatientState sleep) {
  static List<SpeechResult> of(SessionRecord record) {
    List<SpeechResult> results = new ArrayList<>();
    for (AidedGrid grid : AidedGrid.of(record.runs())) {
      for (String sound : grid.sounds()) {
        for (DbSpl level : grid.levels()) {
          Stimulus.Speech speech = new Stimulus.Speech(grid.ear(), sound, level, grid.aided());
          grid.cell(sound, level)
              .ifPresent(
                  cell ->
                      results.add(
                          new SpeechResult(
                              speech,
                              cell.outcome(),
                              PatientState.sleepIn(cell.runs()).orElse(null))));
        }
      }
    }
    return results;
  }
}

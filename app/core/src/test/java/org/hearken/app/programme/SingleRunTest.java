package org.hearken.app.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.DroppedSweep;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.threshold.SearchRun;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;

class SingleRunTest {
  private static final AnalysisSettings EVERY_TEN =
      AnalysisSettings.standard(AgeGroup.ADULT).withDetector(DetectorKind.GUIDED).withLooks(10, 40);

  private final SingleRun run =
      new SingleRun(
          new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(60), null), EVERY_TEN, 40);
  private final RunAnalysis analysis = new RunAnalysis(EVERY_TEN);

  @Test
  void noStimulusIsPlayedWhileASweepOnItsWayMayDecideTheRun() {
    List<Trial> played = Stream.generate(run::next).limit(40).flatMap(Optional::stream).toList();
    assertThat(played).hasSize(20);

    run.judged(played.get(0), new DroppedSweep(0, DropReason.ARTEFACT), analysis);
    assertThat(run.next()).as("in place of the dropped one").isPresent();
    assertThat(run.next()).isEmpty();
  }

  @Test
  void norInASearch() {
    SearchRun searched = new SearchRun(60, EVERY_TEN, 40);
    int played = 0;
    for (; searched.wantsStimulus(); played++) {
      searched.asked();
    }
    assertThat(played).isEqualTo(20);
  }
}

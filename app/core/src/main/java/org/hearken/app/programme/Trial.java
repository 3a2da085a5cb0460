package org.hearken.app.programme;

import java.time.Instant;
import java.util.UUID;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.stimulus.Stimulus;
import org.jetbrains.annotations.ApiStatus;

/** One run that a programme asks for. Its number is unique within the programme. */
public record Trial(int number, Stimulus stimulus, AnalysisSettings settings) {
  /** As a run of no session, so that its result can be read by the rules for a patient's. */
  @ApiStatus.Internal
  public Run unrecorded(RunResult result) {
    return new Run(
        new UUID(0, number),
        Instant.EPOCH,
        stimulus,
        true,
        true,
        PatientState.AWAKE,
        settings,
        RunResult.ANALYSIS_VERSION,
        result,
        new RecordingFile("", ""),
        RunReview.NONE);
  }
}

package org.hearken.app.recovery;

import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** All of a run that its recording does not say. One of the tone and the speech sound is given. */
public record RunNote(
    UUID id,
    String label,
    Instant startedAt,
    Stimulus.@Nullable Tone tone,
    Stimulus.@Nullable Speech speech,
    boolean loudConfirmed,
    boolean automatic,
    PatientState state) {

  public static RunNote of(
      String label,
      Stimulus stimulus,
      boolean loudConfirmed,
      boolean automatic,
      PatientState state) {
    return new RunNote(
        UUID.randomUUID(),
        label,
        Instant.now(),
        stimulus instanceof Stimulus.Tone tone ? tone : null,
        stimulus instanceof Stimulus.Speech speech ? speech : null,
        loudConfirmed,
        automatic,
        state);
  }

  public RunNote withState(PatientState noted) {
    return new RunNote(id, label, startedAt, tone, speech, loudConfirmed, automatic, noted);
  }

  /** The run, whose recording has no checksum until it is sealed. */
  public Run toRun(AnalysisSettings settings, RunResult result, String recording) {
    Stimulus stimulus = tone != null ? tone : Objects.requireNonNull(speech);
    return new Run(
        id,
        startedAt,
        stimulus,
        loudConfirmed,
        automatic,
        state,
        settings,
        RunResult.ANALYSIS_VERSION,
        result,
        new RecordingFile(recording, ""),
        RunReview.NONE);
  }
}

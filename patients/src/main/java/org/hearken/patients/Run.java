package org.hearken.patients;

import java.time.Instant;
import java.util.UUID;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;

/**
 * One sound at one level, and what came of it.
 *
 * @param loudConfirmed whether the operator confirmed a level above 80 dB HL
 */
public record Run(
    UUID id,
    Instant startedAt,
    Ear ear,
    int hz,
    DbHl level,
    boolean loudConfirmed,
    PatientState state,
    AnalysisSettings settings,
    int analysisVersion,
    RunResult result,
    RecordingFile recording) {}

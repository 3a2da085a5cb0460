package org.hearken.app.importing;

import java.time.LocalDateTime;
import java.util.Map;
import org.hearken.analysis.AgeGroup;
import org.hearken.app.offline.Montage;
import org.hearken.patients.PatientState;
import org.hearken.stimulus.Stimulus;

/**
 * What the operator says that a file's channels and events mean.
 *
 * @param stimuli by event label. Labels with the same stimulus are pooled, and others are left out
 * @param latencyMs how long each sound came after its marker
 */
public record Mapping(
    Montage montage,
    Map<String, Stimulus> stimuli,
    double latencyMs,
    LocalDateTime start,
    AgeGroup age,
    PatientState state) {}

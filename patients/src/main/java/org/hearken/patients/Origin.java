package org.hearken.patients;

import java.time.Instant;
import java.util.List;

/**
 * How a session was made from a file. The file's name is not kept, since it may name the patient.
 *
 * @param electrodes the file's channels that were taken for each electrode, in words
 * @param latencyMs how long after its marker the operator said that each sound came
 * @param warnings what was odd about the file, and what was made of it
 */
public record Origin(
    Instant importedAt,
    String operator,
    String electrodes,
    double latencyMs,
    List<String> warnings) {}

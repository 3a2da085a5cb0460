package org.hearken.analysis;

/**
 * An accepted sweep, filtered and with its baseline removed.
 *
 * @param uv one value a millisecond, from {@link AgeGroup#BASELINE_MS} before the onset
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Handed on, not kept; boxing would cost more than filtering.
public record Sweep(int condition, double[] uv) implements SweepOutcome {}

package org.hearken.app.programme;

import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.jspecify.annotations.Nullable;

/**
 * One point of an automatic audiogram as it stands.
 *
 * @param playing null once nothing more is to be played for it
 * @param narrowedTo where an unfinished adaptive search thinks the threshold is
 * @param threshold null until its search has ended, and for a point that is only being confirmed
 */
public record PointStatus(
    AudiogramPoint point,
    int sweeps,
    @Nullable DbHl playing,
    Estimate.@Nullable Interval narrowedTo,
    @Nullable Threshold threshold) {}

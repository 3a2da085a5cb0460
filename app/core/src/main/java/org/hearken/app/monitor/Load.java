package org.hearken.app.monitor;

import java.util.List;
import org.hearken.acquisition.LinkHealth;

/**
 * How a monitor and its link are doing.
 *
 * @param frames received, with those that stand in for lost ones
 * @param overflowedFrames received, but dropped because the queue to the disk was full
 * @param queueShare how full that queue is, from 0 to 1
 * @param arrivals counts in the bins of {@link ArrivalTimes}
 */
public record Load(
    LinkHealth link,
    long frames,
    long overflowedFrames,
    double queueShare,
    double peakQueueShare,
    List<Long> arrivals) {}

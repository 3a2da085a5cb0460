package org.hearken.acquisition;

import java.util.List;

/**
 * A histogram of the time from one packet to the next.
 *
 * @param counts one for each bin from 0 up; the last also holds all longer intervals
 */
public record ArrivalIntervals(double binMs, List<Long> counts) {}

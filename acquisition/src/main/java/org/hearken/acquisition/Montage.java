package org.hearken.acquisition;

import java.util.List;

/** The channels of a stream, which share one rate. */
public record Montage(int rateHz, List<Lead> leads) {}

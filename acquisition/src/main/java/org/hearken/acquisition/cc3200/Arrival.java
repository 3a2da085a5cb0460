package org.hearken.acquisition.cc3200;

import org.hearken.acquisition.SampleBlock;

/** A datagram's samples, and when it came. */
record Arrival(SampleBlock block, long nanos) {}

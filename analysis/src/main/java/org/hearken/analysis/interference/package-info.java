/** Finds and names what spoils a channel: hum, pulses, crosstalk, clipping and a flat line. */
@NullMarked
package org.hearken.analysis.interference;

import org.jspecify.annotations.NullMarked;

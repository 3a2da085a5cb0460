/** Finds a known sound in the channel that loops it back. */
@NullMarked
package org.hearken.analysis.loopback;

import org.jspecify.annotations.NullMarked;

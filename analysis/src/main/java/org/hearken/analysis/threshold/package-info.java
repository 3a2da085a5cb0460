/** Searches for hearing thresholds. */
@NullMarked
package org.hearken.analysis.threshold;

import org.jspecify.annotations.NullMarked;

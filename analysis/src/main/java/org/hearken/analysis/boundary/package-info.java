/** When a run is tested, and the p that keeps its false rate. */
@NullMarked
package org.hearken.analysis.boundary;

import org.jspecify.annotations.NullMarked;

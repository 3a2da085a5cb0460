/** Numbers from samples: sweeps, averages, detection and peaks. */
@NullMarked
package org.hearken.analysis;

import org.jspecify.annotations.NullMarked;

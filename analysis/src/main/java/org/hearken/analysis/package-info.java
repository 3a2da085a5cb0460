/**
 * Numbers from samples: sweeps, averages, detection and peaks. What needs none of these types is in
 * a package of its own.
 */
@NullMarked
package org.hearken.analysis;

import org.jspecify.annotations.NullMarked;

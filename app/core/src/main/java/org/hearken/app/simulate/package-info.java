/** Whole tests of a simulated patient, as fast as they can be computed. */
@NullMarked
package org.hearken.app.simulate;

import org.jspecify.annotations.NullMarked;

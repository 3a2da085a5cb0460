/** The clinic's devices and their calibration. */
@NullMarked
package org.hearken.app.ui.equipment;

import org.jspecify.annotations.NullMarked;

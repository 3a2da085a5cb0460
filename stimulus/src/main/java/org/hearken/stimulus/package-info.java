/** What is played: sounds, ears, levels, calibration and limits. */
@NullMarked
package org.hearken.stimulus;

import org.jspecify.annotations.NullMarked;

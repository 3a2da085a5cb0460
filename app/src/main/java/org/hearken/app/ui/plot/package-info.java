/** Averaged waveforms, stacked by level. */
@NullMarked
package org.hearken.app.ui.plot;

import org.jspecify.annotations.NullMarked;

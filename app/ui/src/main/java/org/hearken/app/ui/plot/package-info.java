/** Results as pictures: stacked waveforms, the audiogram, the aided grid and P1 against age. */
@NullMarked
package org.hearken.app.ui.plot;

import org.jspecify.annotations.NullMarked;

/** The bit stream of the HermesD transmitter (Miranda et al. 2010), and its emulator. */
@NullMarked
package org.hearken.acquisition.hermesd;

import org.jspecify.annotations.NullMarked;

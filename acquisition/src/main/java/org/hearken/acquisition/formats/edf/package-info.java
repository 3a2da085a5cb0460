/** Reads EDF, EDF+ and BDF, and writes BDF+. */
@NullMarked
package org.hearken.acquisition.formats.edf;

import org.jspecify.annotations.NullMarked;

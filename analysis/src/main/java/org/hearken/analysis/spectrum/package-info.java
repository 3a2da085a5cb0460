/** Power spectra of signals of any length. */
@NullMarked
package org.hearken.analysis.spectrum;

import org.jspecify.annotations.NullMarked;

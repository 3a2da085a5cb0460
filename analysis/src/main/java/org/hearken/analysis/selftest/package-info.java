/** An amplifier's figures, from what it returned of known signals. Lost samples are NaN. */
@NullMarked
package org.hearken.analysis.selftest;

import org.jspecify.annotations.NullMarked;

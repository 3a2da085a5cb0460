/** The resampler and the filters that give a paradigm its rate and band. */
@NullMarked
package org.hearken.analysis.filters;

import org.jspecify.annotations.NullMarked;

/** Matching whitened sweeps to plausible responses. */
@NullMarked
package org.hearken.analysis.templates;

import org.jspecify.annotations.NullMarked;

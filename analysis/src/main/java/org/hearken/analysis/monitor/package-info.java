/** What the signal monitor shows, worked out a sample at a time. NaN stands for a lost sample. */
@NullMarked
package org.hearken.analysis.monitor;

import org.jspecify.annotations.NullMarked;

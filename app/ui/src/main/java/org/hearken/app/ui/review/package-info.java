/** A session's results: waveforms, figures, the comment and the report. */
@NullMarked
package org.hearken.app.ui.review;

import org.jspecify.annotations.NullMarked;

/**
 * Hearken's own recordings: what their annotations say, and the one analysis that reads them, live
 * or later.
 */
@NullMarked
package org.hearken.app.recording;

import org.jspecify.annotations.NullMarked;

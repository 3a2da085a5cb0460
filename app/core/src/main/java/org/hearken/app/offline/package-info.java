/** Analysis of a recording file, through the same pipeline as a live run. */
@NullMarked
package org.hearken.app.offline;

import org.jspecify.annotations.NullMarked;

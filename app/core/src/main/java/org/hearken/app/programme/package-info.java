/**
 * What to play next: single runs, the automatic audiogram and the aided grid. No I/O, threads or
 * clock.
 */
@NullMarked
package org.hearken.app.programme;

import org.jspecify.annotations.NullMarked;

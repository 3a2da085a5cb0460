/** Tells of interrupted sessions and of recordings that have changed. */
@NullMarked
package org.hearken.app.ui.recovery;

import org.jspecify.annotations.NullMarked;

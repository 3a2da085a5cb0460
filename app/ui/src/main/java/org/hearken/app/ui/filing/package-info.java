/** Signing, amending, merging, moving, archiving and erasing. */
@NullMarked
package org.hearken.app.ui.filing;

import org.jspecify.annotations.NullMarked;

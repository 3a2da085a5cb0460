/** The manual inside the window: the pages of docs/, as bundled by the build. */
@NullMarked
package org.hearken.app.ui.guide;

import org.jspecify.annotations.NullMarked;

/** The signal check: what spoils a recording, its spectrum and its averaged pulse. */
@NullMarked
package org.hearken.app.ui.signal;

import org.jspecify.annotations.NullMarked;

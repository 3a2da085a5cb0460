/** The signal monitor, under Equipment. */
@NullMarked
package org.hearken.app.ui.monitor;

import org.jspecify.annotations.NullMarked;

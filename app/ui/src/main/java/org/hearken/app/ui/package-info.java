/** The main window. Only this package and those under it see JavaFX. */
@NullMarked
package org.hearken.app.ui;

import org.jspecify.annotations.NullMarked;

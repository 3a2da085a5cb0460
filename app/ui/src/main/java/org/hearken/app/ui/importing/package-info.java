/** The sheet in which a recording from another system is mapped, previewed and imported. */
@NullMarked
package org.hearken.app.ui.importing;

import org.jspecify.annotations.NullMarked;

/** The preview of a patient list, and the menu that exports results. */
@NullMarked
package org.hearken.app.ui.exchange;

import org.jspecify.annotations.NullMarked;

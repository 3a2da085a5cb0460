/** The steps of a session in the window: Set up, Impedance, Record and Review. */
@NullMarked
package org.hearken.app.ui.session;

import org.jspecify.annotations.NullMarked;

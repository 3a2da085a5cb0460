/** The Impedance step: live readings on a head diagram. */
@NullMarked
package org.hearken.app.ui.session.impedance;

import org.jspecify.annotations.NullMarked;

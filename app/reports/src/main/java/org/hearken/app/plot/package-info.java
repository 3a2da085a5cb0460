/** The geometry of every plot, which the window and the PDF each paint with a pen of their own. */
@NullMarked
package org.hearken.app.plot;

import org.jspecify.annotations.NullMarked;

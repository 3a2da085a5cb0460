/** Makes a patient's session of a recording from another system. */
@NullMarked
package org.hearken.app.importing;

import org.jspecify.annotations.NullMarked;

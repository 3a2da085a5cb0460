/** What the embedded database needs in order to keep each commit through a crash. */
@NullMarked
package org.hearken.patients.h2;

import org.jspecify.annotations.NullMarked;

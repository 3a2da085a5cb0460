/** A clinic as a whole: its records, protocols and devices, and the sessions that it may begin. */
@NullMarked
package org.hearken.app.clinic;

import org.jspecify.annotations.NullMarked;

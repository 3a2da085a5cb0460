/** Who may open the clinic's records, and the key that opens them. */
@NullMarked
package org.hearken.patients.access;

import org.jspecify.annotations.NullMarked;

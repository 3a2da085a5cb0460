/** Files that are private, whole, and on the disk. */
@NullMarked
package org.hearken.patients.disk;

import org.jspecify.annotations.NullMarked;

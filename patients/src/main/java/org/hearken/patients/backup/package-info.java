/** A whole clinic in one encrypted file: writing, checking, rotating and restoring it. */
@NullMarked
package org.hearken.patients.backup;

import org.jspecify.annotations.NullMarked;

/** Tells a recording's format, and opens it with the reader in that format's package. */
@NullMarked
package org.hearken.acquisition.formats;

import org.jspecify.annotations.NullMarked;

/** A recording as its users see it, whatever the format of its file. */
@NullMarked
package org.hearken.acquisition.files;

import org.jspecify.annotations.NullMarked;

/** Recording files: Hearken's BDF+ writer, and streaming readers of each format. */
@NullMarked
package org.hearken.acquisition.files;

import org.jspecify.annotations.NullMarked;

/** Recording files: Hearken's BDF+ writer, and streaming readers of EDF, BDF, WAV and CSV. */
@NullMarked
package org.hearken.acquisition.files;

import org.jspecify.annotations.NullMarked;

/** Reads WAV files, and finds the sounds on a stimulus track. */
@NullMarked
package org.hearken.acquisition.formats.wav;

import org.jspecify.annotations.NullMarked;

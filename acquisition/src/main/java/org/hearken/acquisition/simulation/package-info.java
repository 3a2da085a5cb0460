/** Simulated patients who hear the audio they are sent, and what disturbs their EEG. */
@NullMarked
package org.hearken.acquisition.simulation;

import org.jspecify.annotations.NullMarked;

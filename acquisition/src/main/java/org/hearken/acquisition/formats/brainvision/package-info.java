/** Reads BrainVision's header, marker and data files. */
@NullMarked
package org.hearken.acquisition.formats.brainvision;

import org.jspecify.annotations.NullMarked;

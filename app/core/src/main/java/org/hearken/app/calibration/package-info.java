/** Takes a meter's readings for a transducer, and keeps a slip from becoming its calibration. */
@NullMarked
package org.hearken.app.calibration;

import org.jspecify.annotations.NullMarked;

/** Any recording, played as if it were an amplifier. */
@NullMarked
package org.hearken.acquisition.replay;

import org.jspecify.annotations.NullMarked;

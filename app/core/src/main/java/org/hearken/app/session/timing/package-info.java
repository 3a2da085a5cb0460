/** Finds when each sound really came, and checks with a probe that it is safe to play. */
@NullMarked
package org.hearken.app.session.timing;

import org.jspecify.annotations.NullMarked;

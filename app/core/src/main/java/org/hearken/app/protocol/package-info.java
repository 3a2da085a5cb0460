/** Protocols and device profiles, as JSON. */
@NullMarked
package org.hearken.app.protocol;

import org.jspecify.annotations.NullMarked;

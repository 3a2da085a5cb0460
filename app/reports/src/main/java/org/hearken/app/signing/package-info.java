/** What stands between a finished session and its signature. */
@NullMarked
package org.hearken.app.signing;

import org.jspecify.annotations.NullMarked;

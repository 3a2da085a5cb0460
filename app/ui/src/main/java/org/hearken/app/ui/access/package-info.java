/** Who may use the window: the first start, signing in, the lock, operators and the audit trail. */
@NullMarked
package org.hearken.app.ui.access;

import org.jspecify.annotations.NullMarked;

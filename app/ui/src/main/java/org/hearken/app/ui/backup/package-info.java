/** The backup tab, the warning that follows a failed or overdue backup, and the restore screen. */
@NullMarked
package org.hearken.app.ui.backup;

import org.jspecify.annotations.NullMarked;

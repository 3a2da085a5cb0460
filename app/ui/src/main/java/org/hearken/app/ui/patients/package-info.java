/** Finding, adding and editing patients, and opening their past sessions. */
@NullMarked
package org.hearken.app.ui.patients;

import org.jspecify.annotations.NullMarked;

/** The rules for changing a session's results, and for comparing a patient's visits. */
@NullMarked
package org.hearken.app.review;

import org.jspecify.annotations.NullMarked;

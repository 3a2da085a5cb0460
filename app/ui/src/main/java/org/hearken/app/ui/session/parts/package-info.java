/** What the steps of a session have in common: segmented choices and the reading of a clock. */
@NullMarked
package org.hearken.app.ui.session.parts;

import org.jspecify.annotations.NullMarked;

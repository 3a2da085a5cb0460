/** The Record step: the controls of a run, and its figures as they grow. */
@NullMarked
package org.hearken.app.ui.session.recording;

import org.jspecify.annotations.NullMarked;

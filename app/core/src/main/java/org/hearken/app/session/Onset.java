package org.hearken.app.session;

import org.hearken.analysis.DropReason;
import org.jspecify.annotations.Nullable;

/** A stimulus's onset, which is only approximate if it is dropped. */
record Onset(String label, long frame, @Nullable DropReason dropped) {}

package org.hearken.app.session.timing;

import org.hearken.analysis.DropReason;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A stimulus's onset, which is only approximate if it is dropped. */
@ApiStatus.Internal
public record Onset(String label, long frame, @Nullable DropReason dropped) {}

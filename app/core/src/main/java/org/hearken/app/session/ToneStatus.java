package org.hearken.app.session;

import org.jspecify.annotations.Nullable;

/** Whether a calibration tone is playing or about to, and why not if it was refused. */
public record ToneStatus(boolean active, @Nullable String problem) {
  static final ToneStatus SILENT = new ToneStatus(false, null);
}

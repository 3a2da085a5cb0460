package org.hearken.app.session;

import org.hearken.patients.Impedances;
import org.jspecify.annotations.Nullable;

/** The latest impedances, or why there are none. Both are null until the first reading. */
public record ImpedanceStatus(@Nullable Impedances impedances, @Nullable String problem) {
  static final ImpedanceStatus NONE = new ImpedanceStatus(null, null);
}

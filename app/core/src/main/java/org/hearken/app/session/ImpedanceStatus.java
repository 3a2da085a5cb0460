package org.hearken.app.session;

import org.hearken.patients.Impedances;
import org.jspecify.annotations.Nullable;

/**
 * The latest impedances, or why there are none. Both are null until the first reading. The gains
 * are the raw returns, for fitting a divider.
 */
public record ImpedanceStatus(
    @Nullable Impedances impedances,
    @Nullable String problem,
    double activeGain,
    double referenceGain) {
  public ImpedanceStatus(@Nullable Impedances impedances, @Nullable String problem) {
    this(impedances, problem, 0, 0);
  }

  static final ImpedanceStatus NONE = new ImpedanceStatus(null, null);
}

package org.hearken.analysis;

import org.jspecify.annotations.Nullable;

/**
 * One test in a run: Hotelling's p after so many accepted sweeps, and the p that would end it.
 *
 * @param templateP the template test's p; null, like its boundary, unless the detector is guided
 */
public record Look(
    int sweeps,
    double p,
    double boundaryP,
    @Nullable Double templateP,
    @Nullable Double templateBoundaryP) {
  /** A look by Hotelling's test alone. */
  public Look(int sweeps, double p, double boundaryP) {
    this(sweeps, p, boundaryP, null, null);
  }
}

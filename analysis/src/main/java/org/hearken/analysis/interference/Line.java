package org.hearken.analysis.interference;

/** A narrow peak of a spectrum, with the floor under it taken away. */
record Line(double hz, double rmsUv) {
  double power() {
    return rmsUv * rmsUv;
  }
}

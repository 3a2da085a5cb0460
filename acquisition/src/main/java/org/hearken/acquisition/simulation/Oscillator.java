package org.hearken.acquisition.simulation;

/** A steady sine, made by rotation because that is far cheaper than a sine for every sample. */
final class Oscillator {
  private final double stepCos;
  private final double stepSin;
  private double cos;
  private double sin;

  Oscillator(double hz, double phase) {
    stepCos = Math.cos(2 * Math.PI * hz / Subject.RATE_HZ);
    stepSin = Math.sin(2 * Math.PI * hz / Subject.RATE_HZ);
    cos = Math.cos(phase);
    sin = Math.sin(phase);
  }

  double cos() {
    return cos;
  }

  double sin() {
    return sin;
  }

  void step() {
    double next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }
}

package org.hearken.analysis.monitor;

import java.util.function.DoubleConsumer;

/** The slow part of a wideband channel: low-passed at 160 Hz, and reduced to 400 Hz. */
public final class FieldPotential {
  public static final int RATE_HZ = 400;

  private final int inputHz;
  private final BandFilter filter;
  private final DoubleConsumer reduced;
  private int phase;
  private double last;

  public FieldPotential(int inputHz, DoubleConsumer reduced) {
    this.inputHz = inputHz;
    this.reduced = reduced;
    filter = new BandFilter(inputHz, 8, 0, 160);
  }

  public void add(double sample) {
    double value = filter.next(sample);
    phase += RATE_HZ;
    if (phase >= inputHz) {
      phase -= inputHz;
      // 400 Hz need not divide the rate, so the instant may lie between two samples.
      reduced.accept(value + (last - value) * phase / RATE_HZ);
    }
    last = value;
  }
}

package org.hearken.analysis.interference;

import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hearken.analysis.spectrum.Spectrum;

/** The lines of a spectrum. The brain makes none: even its alpha is a hertz wide. */
final class Lines {
  private static final double FLOOR_REACH_HZ = 3;

  /** A Hann window spreads a line over two bins to each side. */
  private static final int REACH_BINS = 2;

  private static final double LEAST_UV = 0.02;

  private final NavigableMap<Double, Line> byHz = new TreeMap<>();
  private final double rateHz;
  private final double binHz;

  Lines(Spectrum spectrum, double rateHz) {
    this.rateHz = rateHz;
    binHz = spectrum.binHz();
    // The fewer the segments, the further noise alone stands above its floor.
    double prominence = 3 + 20.0 / spectrum.segments();
    double reachHz = Math.max(FLOOR_REACH_HZ, 10 * binHz);
    int last = spectrum.bins() - 1;
    for (int bin = Math.max(REACH_BINS, spectrum.bin(FLOOR_REACH_HZ)); bin <= last; bin++) {
      double density = spectrum.density(bin);
      if (density > spectrum.density(bin - 1)
          && (bin == last || density >= spectrum.density(bin + 1))) {
        double floor =
            spectrum.medianDensity(spectrum.hz(bin) - reachHz, spectrum.hz(bin) + reachHz);
        if (density > prominence * floor) {
          measure(spectrum, bin, floor);
        }
      }
    }
  }

  Collection<Line> all() {
    return byHz.values();
  }

  double highestHz() {
    return rateHz / 2;
  }

  /** How far a line may be measured from its true frequency. */
  double toleranceHz() {
    return 0.8 * binHz;
  }

  /** Where a frequency shows, once sampling has folded it. */
  double folded(double hz) {
    return Math.abs(Math.IEEEremainder(hz, rateHz));
  }

  Optional<Line> at(double hz) {
    return within(hz, toleranceHz());
  }

  /** The strongest line this near to where a frequency shows. */
  Optional<Line> within(double hz, double reachHz) {
    return byHz.subMap(folded(hz) - reachHz, true, folded(hz) + reachHz, true).values().stream()
        .max(Comparator.comparingDouble(Line::rmsUv));
  }

  private void measure(Spectrum spectrum, int peak, double floor) {
    double sum = 0;
    double moment = 0;
    for (int bin = peak - REACH_BINS;
        bin <= Math.min(peak + REACH_BINS, spectrum.bins() - 1);
        bin++) {
      // A bin above the peak belongs to a stronger neighbour.
      double excess =
          spectrum.density(bin) > spectrum.density(peak)
              ? 0
              : Math.max(0, spectrum.density(bin) - floor);
      sum += excess;
      moment += excess * spectrum.hz(bin);
    }
    Line line = new Line(moment / sum, Math.sqrt(sum * binHz));
    if (line.rmsUv() >= LEAST_UV) {
      byHz.put(line.hz(), line);
    }
  }
}

package org.hearken.analysis.interference;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The line at 50 or 60 Hz, and the harmonics that come with it. */
record Hum(double nominalHz, Line line) {
  /** Grids keep within 0.2 Hz; the rest is for a recorder's clock. It leaves 61 Hz well outside. */
  private static final double REACH_HZ = 0.5;

  private static final double HAS_HARMONICS_UV = 1;
  private static final int FOLDED_HARMONICS = 9;

  /** Slower recordings fold the mains in among the brain's own rhythms. */
  private static final double LOWEST_FOLDED_HZ = 20;

  /** The stronger first. */
  static List<Hum> in(Lines lines) {
    return Stream.of(50.0, 60.0)
        .filter(hz -> lines.folded(hz) >= LOWEST_FOLDED_HZ)
        .flatMap(hz -> lines.within(hz, REACH_HZ).map(line -> new Hum(hz, line)).stream())
        .sorted(Comparator.comparingDouble(hum -> -hum.line().rmsUv()))
        .toList();
  }

  static boolean isMains(double hz) {
    return Math.abs(hz - 50) <= REACH_HZ || Math.abs(hz - 60) <= REACH_HZ;
  }

  /**
   * The lines that the mains could have made. A notch filter removes it and leaves its third
   * harmonic.
   */
  static Set<Line> harmonics(Lines lines) {
    Set<Line> made = new HashSet<>();
    for (Hum hum : in(lines)) {
      made.add(hum.line());
      if (hum.line().rmsUv() >= HAS_HARMONICS_UV) {
        addHarmonics(lines, hum.measuredHz(lines), FOLDED_HARMONICS, made);
      }
    }
    for (double hz : new double[] {50, 60}) {
      if (3 * hz < lines.highestHz()) {
        lines
            .within(3 * hz, 2 * REACH_HZ)
            .ifPresent(third -> addHarmonics(lines, third.hz() / 3, 0, made));
      }
    }
    return made;
  }

  double measuredHz(Lines lines) {
    return nominalHz < lines.highestHz() ? line.hz() : nominalHz;
  }

  private static void addHarmonics(Lines lines, double hz, int atLeast, Set<Line> made) {
    for (int k = 1; k <= atLeast || k * hz <= lines.highestHz(); k++) {
      lines.within(k * hz, lines.toleranceHz() + 0.02 * k).ifPresent(made::add);
    }
  }
}

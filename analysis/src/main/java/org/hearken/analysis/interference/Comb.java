package org.hearken.analysis.interference;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The lines of a pulse train: the multiples of its rate, some of them folded by sampling.
 *
 * @param score how far the teeth that were found outnumber those that were not
 * @param evenPower the power that neighbouring teeth share. A fraction of the true rate catches the
 *     same lines, but with little or nothing between them
 */
record Comb(double hz, List<Line> teeth, double score, double evenPower) {
  private static final double LOWEST_HZ = 4;
  private static final double LEAST_RMS_UV = 1;

  /** Below this the brain can hide a tooth, or make one from the alpha rhythm and its harmonic. */
  private static final double EEG_HZ = 30;

  private static final double ABOVE_ALPHA_HZ = 15;

  private static final int SEEDS = 8;
  private static final int HIGHEST_SEED_TOOTH = 24;
  private static final int FOLDED_TEETH = 16;
  private static final double MISS_COST = 0.8;

  /** Regular stimuli make lines a hertz apart, of which any comb would catch a few. */
  private static final double LEAST_SHARE_EXPLAINED = 0.5;

  /** An amplifier's low-pass may leave a radio's pulses nothing but their first line. */
  private static final double LONE_FROM_HZ = 56;

  private static final double LONE_TO_HZ = 66;
  private static final double LEAST_LONE_UV = 2;

  /** The comb that best explains the lines which the mains does not. */
  static Optional<Comb> in(Lines lines) {
    Set<Line> mains = Hum.harmonics(lines);
    List<Line> others =
        lines.all().stream()
            .filter(line -> line.hz() > EEG_HZ && !mains.contains(line))
            .sorted(Comparator.comparingDouble(line -> -line.rmsUv()))
            .toList();
    return others.stream()
        .limit(SEEDS)
        .flatMap(seed -> IntStream.rangeClosed(1, HIGHEST_SEED_TOOTH).mapToObj(k -> seed.hz() / k))
        .filter(hz -> hz >= LOWEST_HZ && !Hum.isMains(hz))
        .map(hz -> follow(lines, mains, hz))
        .filter(comb -> comb.convincing(others))
        // Folding can make a multiple of the rate fit just as well, so a tie goes to the slower.
        .max(Comparator.comparingDouble(comb -> comb.evenPower / Math.pow(comb.hz, 0.05)));
  }

  double rmsUv() {
    return Math.sqrt(teeth.stream().mapToDouble(Line::power).sum());
  }

  /** Whether a line falls on a tooth, and is no larger than the teeth beside it suggest. */
  boolean explains(Line line, Lines lines) {
    return IntStream.rangeClosed(2, FOLDED_TEETH)
        .filter(k -> lines.at(k * hz).equals(Optional.of(line)))
        .flatMap(k -> IntStream.of(Math.max(1, k - 2), k - 1, k + 1))
        .mapToObj(k -> lines.at(k * hz))
        .flatMap(Optional::stream)
        .anyMatch(beside -> !beside.equals(line) && line.rmsUv() < 1.5 * beside.rmsUv());
  }

  /** Walks up the multiples of a rate, which each tooth that is found makes more exact. */
  private static Comb follow(Lines lines, Set<Line> mains, double aboutHz) {
    Set<Line> teeth = new LinkedHashSet<>();
    double hz = aboutHz;
    double weights = 0;
    double tally = 0;
    double score = 0;
    double even = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int k = 1; (k <= FOLDED_TEETH || k * hz <= lines.highestHz()) && tally > score - 4; k++) {
      Line line = lines.at(k * hz).orElse(null);
      boolean direct = k * hz <= lines.highestHz() + lines.toleranceHz();
      boolean counts = direct && k * hz > EEG_HZ;
      if (line == null) {
        tally -= counts ? MISS_COST : 0;
        previous = lines.folded(k * hz) > EEG_HZ ? 0 : previous;
      } else if (!mains.contains(line) && teeth.add(line) && k * hz > EEG_HZ) {
        even += Math.min(previous, line.power());
        previous = line.power();
        tally += counts ? 1 : 0;
        score = Math.max(score, tally);
        // A line at the edge of the spectrum is cut in half, and measures low.
        if (k * hz < lines.highestHz() - 3 * lines.toleranceHz()) {
          double weight = line.power() * k * k;
          weights += weight;
          hz += (line.hz() / k - hz) * weight / weights;
        }
      }
    }
    return new Comb(hz, List.copyOf(teeth), score, even);
  }

  private boolean convincing(List<Line> others) {
    double fastPower = teeth.stream().filter(others::contains).mapToDouble(Line::power).sum();
    double topHz = teeth.stream().mapToDouble(Line::hz).max().orElse(0) + hz;
    double allPower =
        others.stream().filter(line -> line.hz() < topHz).mapToDouble(Line::power).sum();
    boolean lone =
        hz > LONE_FROM_HZ
            && hz < LONE_TO_HZ
            && score >= 1
            && fastPower >= LEAST_LONE_UV * LEAST_LONE_UV;
    // One tooth and its folded harmonics are all that a slow recording shows of fast pulses.
    boolean folded = hz > EEG_HZ && score >= 1 && teeth.size() >= 4;
    return (score >= (hz < ABOVE_ALPHA_HZ ? 3 : 2) || lone || folded)
        && fastPower >= LEAST_RMS_UV * LEAST_RMS_UV
        && fastPower >= LEAST_SHARE_EXPLAINED * allPower;
  }
}

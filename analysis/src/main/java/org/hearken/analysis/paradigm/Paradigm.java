package org.hearken.analysis.paradigm;

/**
 * Which response is sought, and how. Times are from a stimulus's onset. {@link Caep} has the two
 * that Hearken ships.
 *
 * @param name the response's short name, such as CAEP
 * @param rateHz the rate of sweeps and averages, a whole number of kilohertz
 * @param band what the filters pass
 * @param baselineMs a sweep begins this long before its onset, and ends at {@code endMs}
 * @param crosstalkMs a deflection sooner than this is the sound leaking into the leads. It is 0,
 *     and crosstalk is not looked for, where the response is itself as early or as fast as a sound.
 */
public record Paradigm(
    String name,
    int rateHz,
    Band band,
    int baselineMs,
    int endMs,
    Bins bins,
    Templates templates,
    PeakWindows peaks,
    int crosstalkMs,
    Spacing spacing,
    Needs needs) {

  /** From one frequency to another. */
  public record Band(double lowHz, double highHz) {
    public Band {
      require(lowHz > 0 && highHz > lowHz && highHz >= 10, "a band from above 0 to 10 Hz or more");
    }
  }

  /** The adjoining stretches of a sweep whose means Hotelling's T² tests. */
  public record Bins(double firstMs, double widthMs, int count) {
    public Bins {
      require(firstMs >= 0 && count >= 5 && count <= 40, "5 to 40 bins after the onset");
    }
  }

  /**
   * Stimuli are played in trains, each of which is found in the recording as one sound.
   *
   * @param intervalMs from one onset of a train to the next, and the least between two trains
   */
  public record Spacing(int perTrain, double intervalMs) {
    public Spacing {
      require(
          perTrain >= 1 && intervalMs >= 1 && (perTrain - 1) * intervalMs <= 4000,
          "trains of at most 4 s, with at least 1 ms between stimuli");
    }
  }

  /** The band that an amplifier must pass, and the coarsest step that it may have. */
  public record Needs(Band band, double stepUv) {}

  public Paradigm {
    require(!name.isBlank(), "a name");
    require(
        rateHz >= 1000 && rateHz <= 48_000 && rateHz % 1000 == 0, "a rate of 1 to 48 whole kHz");
    require(band.highHz() < rateHz / 2.0, "a band below half its rate");
    require(
        baselineMs >= 1 && baselineMs <= 1000 && endMs >= 1 && endMs <= 2000,
        "a baseline of 1 to 1000 ms and an end at 1 to 2000 ms");
    double perMs = rateHz / 1000.0;
    double width = Math.rint(bins.widthMs() * perMs);
    require(
        width >= 1 && Math.rint(bins.firstMs() * perMs) + bins.count() * width <= endMs * perMs,
        "bins of a sample or more that lie within the sweep");
    double step = Math.rint(templates.stepMs() * perMs);
    double steps = (baselineMs + endMs) * perMs / step;
    require(step >= 1 && steps >= 4 && steps <= 80, "4 to 80 template steps in a sweep");
    for (PeakWindows.Window peak : peaks.bySureness()) {
      require(peak.fromMs() >= 0 && peak.toMs() < endMs - 1 / perMs, "peaks within the sweep");
    }
    require(
        crosstalkMs == 0
            || (crosstalkMs >= 10
                && crosstalkMs < endMs
                && baselineMs >= 50
                && band.highHz() <= 35),
        "a band below 35 Hz and a baseline of 50 ms to look for crosstalk");
    // The tests take sweeps to be independent, which they are not once they share their bins.
    require(
        spacing.intervalMs() >= bins.count() * bins.widthMs(), "stimuli whose bins do not overlap");
  }

  /** How many samples so long a time has. */
  public int samples(double ms) {
    return (int) Math.rint(ms * (rateHz / 1000.0));
  }

  /** The length of a sweep, with its baseline. */
  public int sweepSamples() {
    return samples(baselineMs + endMs);
  }

  /** The place in a sweep of this time. */
  public int indexAt(double ms) {
    return samples(baselineMs) + samples(ms);
  }

  /** A slower recording cannot hold the band. */
  public double lowestRateHz() {
    return 2 * needs.band().highHz();
  }

  /** Sweeps whose onsets are closer than this share their bins. */
  public double overlapSeconds() {
    return (endMs - bins.firstMs()) / 1000;
  }

  static void require(boolean met, String what) {
    if (!met) {
      throw new IllegalArgumentException("A paradigm needs " + what);
    }
  }
}

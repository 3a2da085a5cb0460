package org.hearken.analysis.interference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hearken.analysis.Passband;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.spectrum.Spectrum;
import org.hearken.analysis.spectrum.Welch;

/** Finds hum and pulses, from the lines that they make in the spectrum. */
final class SteadyInterference {
  /** 5 µV, as a size is rounded when it is shown. */
  private static final double LEAST_MAINS_UV = 4.95;

  /** A tenth of a small response. */
  private static final double IN_BAND_UV = 0.3;

  private static final double BIN_HZ = 0.25;
  private static final double EXCERPT_SECONDS = 16;

  private final double rateHz;
  private final Welch welch;
  private final Excerpt excerpt;

  SteadyInterference(double rateHz) {
    this.rateHz = rateHz;
    welch = Welch.resolving(rateHz, BIN_HZ);
    excerpt = new Excerpt((int) Math.ceil(EXCERPT_SECONDS * rateHz));
  }

  void add(double uv) {
    welch.add(uv);
    excerpt.add(uv);
  }

  void gap() {
    welch.gap();
    excerpt.gap();
  }

  void reset() {
    welch.reset();
    excerpt.reset();
  }

  /** A signal with no whole segment gets a coarser spectrum, if it has an unbroken second. */
  Spectrum spectrum() {
    Spectrum whole = welch.spectrum();
    double[] uv = whole.segments() > 0 ? new double[0] : excerpt.samples();
    if (uv.length < Math.max(4, rateHz)) {
      return whole;
    }
    Welch single = new Welch(rateHz, uv.length / 2 * 2);
    single.add(uv);
    return single.spectrum();
  }

  List<Finding> findings(Function<Line, Finding.Lock> lock, Paradigm paradigm) {
    Lines lines = new Lines(spectrum(), rateHz);
    Optional<Comb> comb = Comb.in(lines);
    List<Finding> findings = new ArrayList<>();
    comb.ifPresent(found -> findings.add(pulses(found, lock, paradigm)));
    Hum.in(lines).stream()
        .filter(hum -> hum.line().rmsUv() >= LEAST_MAINS_UV)
        .filter(hum -> comb.filter(found -> found.explains(hum.line(), lines)).isEmpty())
        .findFirst()
        .ifPresent(
            hum ->
                findings.add(
                    new Finding.Mains(
                        hum.nominalHz(),
                        hum.measuredHz(lines),
                        hum.line().rmsUv(),
                        inBand(paradigm, List.of(hum.line())),
                        lock.apply(hum.line()))));
    return findings;
  }

  private Finding pulses(Comb comb, Function<Line, Finding.Lock> lock, Paradigm paradigm) {
    // The first tooth above the EEG: higher ones lose step first, and lower ones have the brain in
    // them.
    Line clearest = comb.teeth().stream().filter(line -> line.hz() > 30).findFirst().orElseThrow();
    return new Finding.Pulses(
        comb.hz(),
        comb.rmsUv(),
        AveragedPulse.of(excerpt.samples(), rateHz, comb.hz()),
        comb.hz() < paradigm.band().highHz() || inBand(paradigm, comb.teeth()),
        lock.apply(clearest));
  }

  private static boolean inBand(Paradigm paradigm, List<Line> lines) {
    return lines.stream()
        .anyMatch(line -> line.rmsUv() * Passband.gain(paradigm, line.hz()) >= IN_BAND_UV);
  }
}

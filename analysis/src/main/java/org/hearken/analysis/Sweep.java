package org.hearken.analysis;

import java.util.Optional;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.templates.EegAutocovariance;
import org.hearken.analysis.templates.ResponseShapes;
import org.hearken.analysis.templates.Steps;
import org.hearken.analysis.templates.Whitener;
import org.jspecify.annotations.Nullable;

/** An accepted sweep, filtered and with its baseline removed. */
public final class Sweep implements SweepOutcome {
  private final int condition;
  private final double[] uv;
  private final Paradigm paradigm;
  private final double[] fastBand;
  private final double[] steps;
  private @Nullable Whitener whitener;

  /**
   * A cortical sweep on its own, which is an infant's if it is as long as one.
   *
   * @deprecated name the paradigm, with {@link #Sweep(int, double[], Paradigm)}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Sweep(int condition, double[] uv) {
    this(condition, uv, new double[0]);
  }

  /** The release's guard counts this constructor as part of the release. */
  Sweep(int condition, double[] uv, double[] fastBand) {
    this(
        condition,
        uv,
        uv.length == Caep.INFANT.sweepSamples() ? Caep.INFANT : Caep.ADULT,
        fastBand);
  }

  /** A sweep on its own. One from a {@link SweepStream} also knows the EEG that came before it. */
  public Sweep(int condition, double[] uv, Paradigm paradigm) {
    this(condition, uv, paradigm, new double[0]);
  }

  Sweep(int condition, double[] uv, Paradigm paradigm, double[] fastBand) {
    this.condition = condition;
    this.uv = uv;
    this.paradigm = paradigm;
    this.fastBand = fastBand;
    steps = Steps.of(uv, paradigm);
  }

  @Override
  public int condition() {
    return condition;
  }

  /** At its paradigm's rate, from the start of the baseline. Not a copy. */
  public double[] uv() {
    return uv;
  }

  /** The whitened match to the paradigm's usual response to a loud sound, delayed by this much. */
  public TemplateScore score(double latencyShiftMs) {
    Whitener known = whitener == null ? new EegAutocovariance(paradigm).learn(steps) : whitener;
    double[] white = known.whiten(steps);
    double[] template = known.whiten(ResponseShapes.usual(paradigm, latencyShiftMs));
    double size = Math.sqrt(Vectors.dot(template, template));
    double noise = Math.sqrt(Whitener.variance(white));
    return new TemplateScore(Vectors.dot(white, template) / size / noise, size / noise);
  }

  /** Called once, before the sweep leaves its stream. */
  Sweep against(EegAutocovariance background) {
    whitener = background.learn(steps);
    return this;
  }

  /** What {@link FastBand#cut} gave for this stretch; empty for a sweep on its own. */
  double[] fastBand() {
    return fastBand;
  }

  double[] steps() {
    return steps;
  }

  Optional<Whitener> whitener() {
    return Optional.ofNullable(whitener);
  }
}

package org.hearken.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An accepted sweep, filtered and with its baseline removed. */
public final class Sweep implements SweepOutcome {
  private final int condition;
  private final double[] uv;
  private final AgeGroup age;
  private final double[] fastBand;
  private final double[] steps;
  private final @Nullable Whitener whitener;

  /** A sweep on its own. One from a {@link SweepStream} also knows the EEG that came before it. */
  public Sweep(int condition, double[] uv) {
    this(condition, uv, new double[0]);
  }

  Sweep(int condition, double[] uv, double[] fastBand) {
    this(condition, uv, fastBand, Steps.of(uv), null);
  }

  private Sweep(
      int condition, double[] uv, double[] fastBand, double[] steps, @Nullable Whitener whitener) {
    this.fastBand = fastBand;
    this.condition = condition;
    this.uv = uv;
    this.steps = steps;
    this.whitener = whitener;
    age = uv.length == AgeGroup.INFANT.sweepMs() ? AgeGroup.INFANT : AgeGroup.ADULT;
  }

  @Override
  public int condition() {
    return condition;
  }

  /** One value a millisecond, from {@link AgeGroup#BASELINE_MS} before the onset. Not a copy. */
  public double[] uv() {
    return uv;
  }

  /**
   * The whitened match to the age group's usual response to a loud sound, delayed by this much.
   * That has N1 at 105 ms and P2 at 190 ms, or an infant's P1 at 200 ms.
   */
  public TemplateScore score(double latencyShiftMs) {
    Whitener known = whitener == null ? new EegAutocovariance(age).learn(steps) : whitener;
    double[] white = known.whiten(steps);
    double[] template = known.whiten(ResponseShapes.usual(age, latencyShiftMs));
    double size = Math.sqrt(Vectors.dot(template, template));
    double noise = Math.sqrt(Whitener.variance(white));
    return new TemplateScore(Vectors.dot(white, template) / size / noise, size / noise);
  }

  Sweep against(EegAutocovariance background) {
    return new Sweep(condition, uv, fastBand, steps, background.learn(steps));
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

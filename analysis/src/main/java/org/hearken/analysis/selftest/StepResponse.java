package org.hearken.analysis.selftest;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An amplifier's cut-offs, fitted to its response to a step as K (exp(-t / Tl) - exp(-t / Th)). The
 * curve is the same with the two exchanged, so the lower corner is taken as the low cut-off.
 *
 * @param peakUv the fitted curve's furthest value from the baseline, with its sign
 * @param misfit the RMS of what the curve leaves unexplained after the edge, over the peak
 */
public record StepResponse(
    double lowCutHz, double highCutHz, double peakUv, double misfit, List<Point> points) {
  private static final double BEFORE_SECONDS = 0.25;

  /** How long the step must last. */
  public static final double AFTER_SECONDS = 1.7;

  /** The rise, of which no sample may be missing. */
  private static final double WHOLE_SECONDS = 0.02;

  /** Timed from the edge, and less the baseline. */
  public record Point(double seconds, double measuredUv, double fittedUv) {}

  /**
   * Empty if the edge was lost, or lies too near an end.
   *
   * @param reference the step as it was played, in any unit, which gives the time of the edge
   */
  public static Optional<StepResponse> of(double[] uv, double[] reference, double rateHz) {
    int edge = edge(reference);
    int before = (int) (BEFORE_SECONDS * rateHz);
    int after = (int) (AFTER_SECONDS * rateHz);
    int whole = (int) (WHOLE_SECONDS * rateHz);
    if (edge < before
        || edge + after > uv.length
        || Arrays.stream(uv, edge - whole, edge + whole).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    double[] around = Arrays.copyOfRange(uv, edge - before, edge + after);
    StepModel model = new StepFit(StepSamples.of(around, before, rateHz), rateHz).best();
    List<Point> points = model.points();
    double peakUv =
        Collections.max(points, Comparator.comparingDouble(point -> Math.abs(point.fittedUv())))
            .fittedUv();
    double meanSquare =
        points.stream()
            .filter(point -> point.seconds() >= 0)
            .mapToDouble(point -> Math.pow(point.measuredUv() - point.fittedUv(), 2))
            .average()
            .orElseThrow();
    StepModel.Shape shape = model.shape();
    return Optional.of(
        new StepResponse(
            Math.max(0, Math.min(shape.lowHz(), shape.highHz())),
            Math.max(shape.lowHz(), shape.highHz()),
            peakUv,
            Math.sqrt(meanSquare) / Math.abs(peakUv),
            points));
  }

  /** The first jump of more than half the largest, or -1. */
  private static int edge(double[] reference) {
    double[] jumps = new double[reference.length];
    Arrays.setAll(jumps, i -> i < 2 ? 0 : Math.abs(reference[i] - reference[i - 2]));
    double largest = Arrays.stream(jumps).filter(Double::isFinite).max().orElse(0);
    return IntStream.range(0, jumps.length)
        .filter(i -> jumps[i] > largest / 2)
        .findFirst()
        .orElse(-1);
  }
}

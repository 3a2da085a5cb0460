package org.hearken.app.selftest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.hearken.analysis.selftest.Linearity;
import org.hearken.app.session.Bench;
import org.hearken.stimulus.text.Messages;

/**
 * The gain at six sizes of sine through the attenuator, from a large response to past the rejection
 * limit.
 */
final class LinearityStep {
  /** A smaller sine would show a passable unit's noise as a change of gain. */
  private static final List<Double> PEAKS_UV = List.of(20.0, 40.0, 70.0, 100.0, 150.0, 200.0);

  private static final int HZ = 10;
  private static final int CYCLES = 30;

  /** The longest that a sound takes to come back, in cycles. Only those after it are measured. */
  private static final int SKIPPED_CYCLES = 13;

  /** A largest sine that returns at less than this gain is taken for none at all. */
  private static final double LEAST_GAIN = 0.005;

  private LinearityStep() {}

  static StepOutcome run(Bench bench, BenchSetup setup, DoubleConsumer progress) {
    int cycle = bench.rateHz() / HZ;
    int each = CYCLES * cycle;
    float[] sines = new float[PEAKS_UV.size() * each];
    for (int i = 0; i < sines.length; i++) {
      sines[i] =
          (float)
              (PEAKS_UV.get(i / each) / setup.attenuatorUv() * Math.sin(2 * Math.PI * i / cycle));
    }
    double[] uv = bench.capture(sines, progress).eegUv();
    List<Linearity.Point> points = new ArrayList<>();
    for (int n = 0; n < PEAKS_UV.size(); n++) {
      OptionalDouble peak =
          Linearity.peak(
              Arrays.copyOfRange(uv, n * each + SKIPPED_CYCLES * cycle, (n + 1) * each), cycle);
      if (peak.isEmpty()) {
        return StepOutcome.incomplete(TestStep.LINEARITY, Messages.of("tooLossy"));
      }
      points.add(new Linearity.Point(PEAKS_UV.get(n), peak.getAsDouble()));
    }
    Linearity linearity = new Linearity(points);
    if (Math.min(linearity.gain(), points.get(points.size() - 1).gain()) < LEAST_GAIN) {
      return StepOutcome.incomplete(TestStep.LINEARITY, Messages.of("noSignal"));
    }
    return StepOutcome.measured(
        TestStep.LINEARITY,
        graph(linearity),
        new Check(Quantity.GAIN, linearity.gain()),
        new Check(Quantity.NONLINEARITY_PERCENT, 100 * linearity.worstDeviation()));
  }

  private static Graph graph(Linearity linearity) {
    double gain = linearity.gain();
    double allowed = gain * Quantity.NONLINEARITY_PERCENT.most / 100;
    List<Graph.Curve> curves =
        List.of(
            new Graph.Curve(
                Graph.Kind.MEASURED,
                Messages.of("measured"),
                linearity.points().stream()
                    .map(point -> new Graph.Point(point.inUv(), point.gain()))
                    .toList()),
            limit(Messages.of("linearLimit"), gain + allowed),
            limit("", gain - allowed));
    return new Graph(
        GraphAxis.linear(Messages.of("axis.input"), PEAKS_UV.stream().mapToDouble(uv -> uv)),
        GraphAxis.linear(
            Messages.of("axis.gain"),
            DoubleStream.concat(
                Graph.heights(curves),
                DoubleStream.of(gain - 1.2 * allowed, gain + 1.2 * allowed))),
        curves);
  }

  private static Graph.Curve limit(String name, double gain) {
    return new Graph.Curve(
        Graph.Kind.LIMIT, name, PEAKS_UV.stream().map(uv -> new Graph.Point(uv, gain)).toList());
  }
}

package org.hearken.app.selftest;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hearken.analysis.spectrum.Spectrum;
import org.hearken.analysis.spectrum.Welch;
import org.hearken.app.session.Bench;
import org.hearken.stimulus.text.Messages;

/** The noise spectrum with the inputs shorted. */
final class NoiseStep {
  private static final int SECONDS = 20;
  private static final int LEAST_SEGMENTS = 5;
  private static final int HIGHEST_PLOTTED_HZ = 1000;

  private NoiseStep() {}

  static StepOutcome run(Bench bench, DoubleConsumer progress) {
    int rateHz = bench.rateHz();
    double[] uv = bench.capture(new float[(SECONDS + 1) * rateHz], progress).eegUv();
    Welch welch = new Welch(rateHz, rateHz);
    // The first second may still hold the mode probe.
    welch.add(Arrays.copyOfRange(uv, rateHz, uv.length));
    Spectrum spectrum = welch.spectrum();
    if (spectrum.segments() < LEAST_SEGMENTS) {
      return StepOutcome.incomplete(TestStep.NOISE, Messages.of("tooLossy"));
    }
    if (Arrays.stream(uv).filter(Double::isFinite).distinct().limit(2).count() < 2) {
      return StepOutcome.incomplete(TestStep.NOISE, Messages.of("flat"));
    }
    return StepOutcome.measured(
        TestStep.NOISE,
        graph(spectrum),
        new Check(Quantity.NOISE_UV, spectrum.rms(1, 30)),
        new Check(Quantity.HUM_UV, humUv(spectrum)));
  }

  /** What stands above the floor, so that plain noise is not taken for hum. */
  private static double humUv(Spectrum spectrum) {
    double floor = spectrum.medianDensity(45, 65) * (65 - 45 + 1) * spectrum.binHz();
    return Math.sqrt(Math.max(0, Math.pow(spectrum.rms(45, 65), 2) - floor));
  }

  private static Graph graph(Spectrum spectrum) {
    List<Graph.Point> density =
        IntStream.rangeClosed(1, spectrum.bin(HIGHEST_PLOTTED_HZ))
            .mapToObj(
                bin -> new Graph.Point(spectrum.hz(bin), 1000 * Math.sqrt(spectrum.density(bin))))
            .toList();
    double limitNv = 1000 * Quantity.NOISE_UV.most / Math.sqrt(30);
    List<Graph.Curve> curves =
        List.of(
            new Graph.Curve(Graph.Kind.MEASURED, Messages.of("measured"), density),
            new Graph.Curve(
                Graph.Kind.LIMIT,
                Messages.of("whiteLimit"),
                List.of(new Graph.Point(1, limitNv), new Graph.Point(30, limitNv))));
    DoubleSummaryStatistics decades =
        Graph.heights(curves).map(nv -> Math.log10(Math.max(0.01, nv))).summaryStatistics();
    return new Graph(
        GraphAxis.logarithmic(Messages.of("axis.hz"), 1, HIGHEST_PLOTTED_HZ),
        GraphAxis.logarithmic(
            Messages.of("axis.density"),
            Math.pow(10, Math.floor(decades.getMin())),
            Math.pow(10, Math.ceil(decades.getMax()))),
        curves);
  }
}

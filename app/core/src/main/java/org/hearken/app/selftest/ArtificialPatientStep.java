package org.hearken.app.selftest;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.selftest.SineTiming;
import org.hearken.app.session.Bench;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.text.Messages;

/** A run on the artificial patient, through the onsets, filters and sweeps of a real session. */
final class ArtificialPatientStep {
  private static final int TONE_HZ = 1000;
  private static final DbFs LEVEL = new DbFs(-40);
  private static final int LEAST_SWEEPS = 5;

  /** Anything smaller is taken for no sine at all, whose timing would mean nothing. */
  private static final double LEAST_UV = 0.3;

  private ArtificialPatientStep() {}

  static StepOutcome run(Bench bench, BenchSetup setup, DoubleConsumer progress) {
    List<SweepOutcome> outcomes =
        bench.sweeps(
            TONE_HZ,
            LEVEL,
            setup.sweeps(),
            presented -> progress.accept((double) presented / setup.sweeps()));
    List<Sweep> sweeps =
        outcomes.stream().filter(Sweep.class::isInstance).map(Sweep.class::cast).toList();
    if (sweeps.size() < LEAST_SWEEPS) {
      return StepOutcome.incomplete(
          TestStep.ARTIFICIAL_PATIENT, Messages.of("fewSweeps", sweeps.size(), outcomes.size()));
    }
    SineTiming timing = SineTiming.of(sweeps);
    if (Math.abs(timing.amplitudeUv()) < LEAST_UV) {
      return StepOutcome.incomplete(TestStep.ARTIFICIAL_PATIENT, Messages.of("noSine"));
    }
    return StepOutcome.measured(
        TestStep.ARTIFICIAL_PATIENT,
        graph(timing),
        new Check(Quantity.DELAY_MS, timing.delayMs()),
        new Check(Quantity.JITTER_MS, timing.jitterMs()),
        new Check(Quantity.AMPLITUDE_UV, timing.amplitudeUv()),
        new Check(Quantity.LIKENESS, timing.likeness()),
        new Check(Quantity.USABLE_PERCENT, 100.0 * sweeps.size() / outcomes.size()));
  }

  private static Graph graph(SineTiming timing) {
    Waveform average = timing.average();
    List<Graph.Point> measured =
        IntStream.range(0, average.uv().size())
            .mapToObj(i -> new Graph.Point(average.startMs() + i, average.uv().get(i)))
            .toList();
    List<Graph.Point> due =
        measured.stream()
            .map(
                point ->
                    new Graph.Point(
                        point.x(), Math.abs(timing.amplitudeUv()) * SineTiming.sine(point.x())))
            .toList();
    List<Graph.Curve> curves =
        List.of(
            new Graph.Curve(Graph.Kind.MEASURED, Messages.of("average"), measured),
            new Graph.Curve(Graph.Kind.EXPECTED, Messages.of("due"), due));
    return new Graph(
        GraphAxis.linear(
            Messages.of("axis.afterOnset"), measured.stream().mapToDouble(Graph.Point::x)),
        GraphAxis.linear(Messages.of("axis.uv"), Graph.heights(curves)),
        curves);
  }
}

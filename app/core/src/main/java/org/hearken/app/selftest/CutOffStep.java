package org.hearken.app.selftest;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.hearken.analysis.selftest.StepResponse;
import org.hearken.app.session.Bench;
import org.hearken.app.session.Capture;
import org.hearken.stimulus.text.Messages;

/** The amplifier's cut-offs, from a step through the attenuator. */
final class CutOffStep {
  private static final double STEP_UV = 100;
  private static final double LEAD_SECONDS = 0.3;

  /** With time to spare for what a link loses. */
  private static final double HELD_SECONDS = StepResponse.AFTER_SECONDS + 0.3;

  /** The longest that a sound takes to come back. */
  private static final double TRAIL_SECONDS = 1.3;

  private static final int ATTEMPTS = 4;

  /** Anything smaller is taken for no step at all. */
  private static final double LEAST_PEAK_UV = 2;

  private CutOffStep() {}

  static StepOutcome run(Bench bench, BenchSetup setup, DoubleConsumer progress) {
    int rateHz = bench.rateHz();
    float[] step = new float[(int) ((LEAD_SECONDS + HELD_SECONDS + TRAIL_SECONDS) * rateHz)];
    Arrays.fill(
        step,
        (int) (LEAD_SECONDS * rateHz),
        (int) ((LEAD_SECONDS + HELD_SECONDS) * rateHz),
        (float) (STEP_UV / setup.attenuatorUv()));
    StepOutcome outcome = StepOutcome.incomplete(TestStep.CUT_OFFS, Messages.of("tooLossy"));
    // A lost or overtaken packet can spoil a step, which is then played again.
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Capture capture = bench.capture(step, progress);
      StepResponse response =
          StepResponse.of(capture.eegUv(), capture.loopback(), rateHz).orElse(null);
      if (response == null) {
        continue;
      }
      if (!(Math.abs(response.peakUv()) >= LEAST_PEAK_UV)) {
        return StepOutcome.incomplete(TestStep.CUT_OFFS, Messages.of("noSignal"));
      }
      Check misfit = new Check(Quantity.MISFIT_PERCENT, 100 * response.misfit());
      outcome =
          StepOutcome.measured(
              TestStep.CUT_OFFS,
              graph(response),
              new Check(Quantity.LOW_CUT_HZ, response.lowCutHz()),
              new Check(Quantity.HIGH_CUT_HZ, response.highCutHz()),
              misfit);
      if (misfit.verdict() == TestVerdict.PASSED) {
        break;
      }
    }
    return outcome;
  }

  private static Graph graph(StepResponse response) {
    double low = 2 * Math.PI * Quantity.LOW_CUT_HZ.most;
    double high = 2 * Math.PI * Quantity.HIGH_CUT_HZ.least;
    double height = Math.copySign(STEP_UV, response.peakUv()) * high / (high - low);
    List<Graph.Curve> curves =
        List.of(
            curve(Graph.Kind.MEASURED, "measured", response, StepResponse.Point::measuredUv),
            curve(Graph.Kind.EXPECTED, "fitted", response, StepResponse.Point::fittedUv),
            curve(
                Graph.Kind.LIMIT,
                "narrowest",
                response,
                point ->
                    height
                        * (Math.exp(-low * point.seconds()) - Math.exp(-high * point.seconds()))));
    return new Graph(
        GraphAxis.logarithmic(
            Messages.of("axis.afterStep"), 0.05, 1000 * StepResponse.AFTER_SECONDS),
        GraphAxis.linear(Messages.of("axis.uv"), Graph.heights(curves)),
        curves);
  }

  private static Graph.Curve curve(
      Graph.Kind kind, String key, StepResponse response, ToDoubleFunction<StepResponse.Point> uv) {
    return new Graph.Curve(
        kind,
        Messages.of(key),
        response.points().stream()
            .filter(point -> point.seconds() > 0)
            .map(point -> new Graph.Point(1000 * point.seconds(), uv.applyAsDouble(point)))
            .toList());
  }
}

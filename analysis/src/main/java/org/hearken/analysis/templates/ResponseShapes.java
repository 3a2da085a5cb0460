package org.hearken.analysis.templates;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.paradigm.Templates;
import org.jetbrains.annotations.ApiStatus;

/** A paradigm's shapes as {@link Steps}. */
@ApiStatus.Internal
public final class ResponseShapes {
  private record Shifted(Paradigm paradigm, long samples) {}

  private static final Map<Shifted, double[]> USUAL = new ConcurrentHashMap<>();

  private ResponseShapes() {}

  public static double[] usual(Paradigm paradigm, double shiftMs) {
    Templates.Usual usual = paradigm.templates().usual();
    double perMs = paradigm.samples(1);
    double allowedMs =
        Math.max(
            usual.earliestMs() - usual.latencyMs(),
            Math.min(usual.latestMs() - usual.latencyMs(), shiftMs));
    return USUAL.computeIfAbsent(
        new Shifted(paradigm, Math.round(allowedMs * perMs)),
        key -> of(paradigm, usual.shape(), usual.latencyMs() + key.samples() / perMs));
  }

  static double[] of(Paradigm paradigm, Templates.Shape shape, double latencyMs) {
    double perMs = paradigm.samples(1);
    double[] uv = new double[paradigm.sweepSamples()];
    for (Templates.Wave wave : shape.waves()) {
      for (int i = 0; i < uv.length; i++) {
        double ms = i / perMs - paradigm.baselineMs();
        uv[i] += wave.uv() * bump(ms - latencyMs - wave.afterMs(), wave.widthMs());
      }
    }
    return Steps.of(uv, paradigm);
  }

  static double bump(double offMs, double widthMs) {
    return StrictMath.exp(-0.5 * offMs * offMs / (widthMs * widthMs));
  }
}

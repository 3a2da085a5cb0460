package org.hearken.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.templates.EegAutocovariance;
import org.hearken.analysis.templates.SignFlips;
import org.hearken.analysis.templates.TemplateBank;
import org.hearken.analysis.templates.TemplateBank.Template;
import org.hearken.analysis.templates.Whitener;
import org.jspecify.annotations.Nullable;

/** Do the whitened sweeps match a plausible response better than chance would have them? */
final class TemplateTest {
  private final Paradigm paradigm;
  private final double boundaryP;
  private final Optional<KnownResponse> known;
  private final EegAutocovariance ownBackground;
  private final List<double[]> sweeps = new ArrayList<>();
  private @Nullable Whitener latest;
  private double p = Double.NaN;

  TemplateTest(AnalysisSettings settings, double boundaryP) {
    this.boundaryP = boundaryP;
    paradigm = settings.paradigm();
    known = KnownResponse.of(settings);
    ownBackground = new EegAutocovariance(paradigm);
  }

  void add(Sweep sweep) {
    sweeps.add(sweep.steps());
    latest = sweep.whitener().orElseGet(() -> ownBackground.learn(sweep.steps()));
    p = Double.NaN;
  }

  double p() {
    if (Double.isNaN(p)) {
      p = latest == null ? 1 : test(latest);
    }
    return p;
  }

  /** Every sweep is whitened anew, since the EEG is better known now than when it came. */
  private double test(Whitener whitener) {
    List<Template> bank =
        known
            .map(
                response ->
                    TemplateBank.of(paradigm, response.steps(), response.sweeps(), whitener))
            .orElse(TemplateBank.of(paradigm));
    List<double[]> templates = bank.stream().map(t -> whitener.whiten(t.steps())).toList();
    double[][] scores = new double[sweeps.size()][bank.size()];
    for (int i = 0; i < scores.length; i++) {
      double[] white = whitener.whiten(sweeps.get(i));
      double variance = Whitener.variance(white);
      Arrays.setAll(scores[i], t -> Vectors.dot(white, templates.get(t)) / variance);
    }
    return new SignFlips(scores, bank.stream().mapToDouble(Template::chance).toArray())
        .p(boundaryP);
  }
}

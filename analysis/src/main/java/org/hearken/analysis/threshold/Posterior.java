package org.hearken.analysis.threshold;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** What all the sweeps of a test say of its thresholds. The ears share only the responder. */
public final class Posterior {
  private final SearchRules rules;
  private final Map<Object, EarChain> ears = new LinkedHashMap<>();
  private final Map<Object, double[]> fitByEar = new LinkedHashMap<>();

  public Posterior(SearchRules rules) {
    this.rules = rules;
  }

  /**
   * Starts the adaptive search at a point, and forgets any earlier one there.
   *
   * @param ear anything that is equal for the points of one ear
   * @param earResponds whether this ear has a threshold at another frequency by now
   */
  public LevelSearch search(Object ear, int hz, Span playable, BooleanSupplier earResponds) {
    PointLikelihood likelihood = new PointLikelihood(rules.settings().age());
    ears.computeIfAbsent(ear, key -> new EarChain()).put(hz, likelihood);
    return new AdaptiveSearch(rules, playable, likelihood, () -> belief(ear, hz), earResponds);
  }

  private Belief belief(Object ear, int hz) {
    double[][] joint = Objects.requireNonNull(ears.get(ear)).joint(hz);
    double[] fit = new double[Grid.RESPONDERS];
    double[] weights = new double[Grid.RESPONDERS];
    for (int responder = 0; responder < fit.length; responder++) {
      for (double p : joint[responder]) {
        fit[responder] += p;
      }
      weights[responder] = Responder.ALL.get(responder).prior();
    }
    double best = Arrays.stream(fit).max().orElseThrow();
    Arrays.setAll(fit, responder -> fit[responder] / best);
    fitByEar.remove(ear);
    for (double[] other : fitByEar.values()) {
      Arrays.setAll(weights, responder -> weights[responder] * other[responder]);
    }
    fitByEar.put(ear, fit);
    for (int responder = 0; responder < fit.length; responder++) {
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        joint[responder][cell] *= weights[responder] / best;
      }
    }
    return new Belief(joint);
  }
}

package org.hearken.analysis.threshold;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** What all the sweeps of a test say of its thresholds. It chooses levels, and proves nothing. */
public final class Posterior {
  /** Small responses at several frequencies show that an ear hears before any one of them does. */
  private static final double ODDS_OF_A_HEARING_EAR = 1000;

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
    PointLikelihood likelihood = new PointLikelihood(rules.settings().age(), playable.highDb());
    EarChain chain = ears.computeIfAbsent(ear, key -> new EarChain());
    chain.put(hz, likelihood);
    return new AdaptiveSearch(
        rules,
        playable,
        likelihood,
        () -> belief(ear, hz, likelihood),
        () -> earResponds.getAsBoolean() || chain.oddsOfResponse() >= ODDS_OF_A_HEARING_EAR);
  }

  private Belief belief(Object ear, int hz, PointLikelihood own) {
    EarChain chain = Objects.requireNonNull(ears.get(ear));
    double[][] joint = chain.fromNeighbours(hz);
    double[] weights = responderWeights(ear, joint, own);
    double[] chances = new double[Grid.CELLS];
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        joint[responder][cell] *= weights[responder];
        chances[cell] += joint[responder][cell] * own.of(responder, cell);
      }
    }
    double total = Arrays.stream(chances).sum();
    chain.believe(hz, Arrays.stream(chances).map(weight -> weight / total).toArray());
    for (EarChain other : ears.values()) {
      if (!other.equals(chain)) {
        other.weighOtherEar(hz, joint);
      }
    }
    return new Belief(own.curves(joint));
  }

  /** What the prior and the other ears say of each responder. It notes what this ear says. */
  private double[] responderWeights(Object ear, double[][] joint, PointLikelihood own) {
    double[] fit = new double[Grid.RESPONDERS];
    for (int responder = 0; responder < fit.length; responder++) {
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        fit[responder] += joint[responder][cell] * own.of(responder, cell);
      }
    }
    double best = Arrays.stream(fit).max().orElseThrow();
    Arrays.setAll(fit, responder -> fit[responder] / best);
    double[] weights = Responder.ALL.stream().mapToDouble(each -> each.prior() / best).toArray();
    fitByEar.remove(ear);
    for (double[] other : fitByEar.values()) {
      Arrays.setAll(weights, responder -> weights[responder] * other[responder]);
    }
    fitByEar.put(ear, fit);
    return weights;
  }
}

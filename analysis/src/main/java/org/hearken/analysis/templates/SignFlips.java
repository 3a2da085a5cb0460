package org.hearken.analysis.templates;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hearken.analysis.maths.Vectors;
import org.jetbrains.annotations.ApiStatus;

/**
 * Ranks the sweeps' match to a bank among the matches that they would give with random signs. With
 * no response a sweep is as likely as its negative, so this needs no Gaussian assumption.
 *
 * <p>The statistic is the likelihood ratio of signs that lean toward one of the templates. Most
 * draws lean in just that way and are weighted back, so a few hundred measure even a tiny p.
 * Counting the observed signs as one more draw keeps that p valid (Harrison 2012, Biometrika 99).
 */
@ApiStatus.Internal
public final class SignFlips {
  /** The size, in standard errors, of the response that the statistic is best at finding. */
  private static final double LEAN = 2.5;

  private static final int FAIR_ONE_IN = 4;
  private static final int DRAWS = 1000;

  /** Enough to tell that p is several times too large to end the run. */
  private static final int FEW_DRAWS = 100;

  private static final double FAR_ABOVE = 3;

  private static final double TIE_TOLERANCE = 1e-9;

  private final double[][] scores;
  private final double[][] keepChances;
  private final double[] chances;
  private final double[] factors;

  /** Takes over {@code scores}, a row for each sweep and a column for each template. */
  public SignFlips(double[][] scores, double[] templateChances) {
    this.scores = scores;
    double total = Arrays.stream(templateChances).sum();
    chances = Arrays.stream(templateChances).map(chance -> chance / total).toArray();
    factors = chances.clone();
    keepChances = new double[chances.length][scores.length];
    for (int template = 0; template < chances.length; template++) {
      double squares = 0;
      for (double[] sweep : scores) {
        squares += sweep[template] * sweep[template];
      }
      double scale = squares > 0 ? LEAN / Math.sqrt(squares) : 0;
      for (int i = 0; i < scores.length; i++) {
        scores[i][template] *= scale;
        double odds = StrictMath.exp(scores[i][template]);
        factors[template] *= 2 / (odds + 1 / odds);
        keepChances[template][i] = odds / (odds + 1 / odds);
      }
    }
  }

  /** Measured most finely where it is near or under the boundary. */
  public double p(double boundaryP) {
    double[] sums = new double[chances.length];
    for (double[] sweep : scores) {
      Vectors.addScaled(sums, sweep, 1);
    }
    double observed = likelihoodRatio(sums);
    SplittableRandom random = new SplittableRandom(scores.length);
    double atLeastAsGood = weight(observed);
    for (int draw = 0; draw < DRAWS; draw++) {
      if (draw == FEW_DRAWS && atLeastAsGood / (draw + 1) > FAR_ABOVE * boundaryP) {
        return Math.min(1, atLeastAsGood / (draw + 1));
      }
      boolean fair = draw % FAIR_ONE_IN == 0;
      double[] keep = keepChances[templateAt(random.nextDouble())];
      Arrays.fill(sums, 0);
      for (int i = 0; i < scores.length; i++) {
        Vectors.addScaled(
            sums, scores[i], Math.copySign(1, (fair ? 0.5 : keep[i]) - random.nextDouble()));
      }
      double ratio = likelihoodRatio(sums);
      atLeastAsGood += ratio >= observed * (1 - TIE_TOLERANCE) ? weight(ratio) : 0;
    }
    return Math.min(1, atLeastAsGood / (DRAWS + 1));
  }

  private int templateAt(double quantile) {
    int template = 0;
    for (double below = chances[0]; below < quantile && template < chances.length - 1; ) {
      below += chances[++template];
    }
    return template;
  }

  private double likelihoodRatio(double[] sums) {
    double ratio = 0;
    for (int template = 0; template < sums.length; template++) {
      ratio += factors[template] * StrictMath.exp(sums[template]);
    }
    return ratio;
  }

  private static double weight(double likelihoodRatio) {
    return FAIR_ONE_IN / (1 + (FAIR_ONE_IN - 1) * likelihoodRatio);
  }
}

package org.hearken.analysis.boundary;

import java.util.Random;

/**
 * Stands in for the template test on sweeps with no response. A bank's templates are so alike, and
 * count in one polarity only, that its p wanders from look to look no faster than that of Brownian
 * motion's distance in two dimensions, whose square is chi-squared.
 */
final class NullTemplateRuns implements SequentialBoundary.Crossings {
  private final int[] looks;
  private final Random random;
  private final double limit;

  NullTemplateRuns(int[] looks, double p, Random random) {
    this.looks = looks;
    this.random = random;
    limit = -2 * StrictMath.log(p);
  }

  @Override
  public boolean crossesAgainAfter(int look) {
    double x = Math.sqrt(looks[look] * (limit - 2 * StrictMath.log(1 - random.nextDouble())));
    double y = 0;
    for (int next = look + 1; next < looks.length; next++) {
      double spread = Math.sqrt(looks[next] - looks[next - 1]);
      x += spread * random.nextGaussian();
      y += spread * random.nextGaussian();
      if (x * x + y * y > limit * looks[next]) {
        return true;
      }
    }
    return false;
  }
}

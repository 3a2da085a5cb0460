package org.hearken.analysis.selftest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Finds the shape of a step response: the best of a coarse grid, then Levenberg-Marquardt steps.
 */
final class StepFit {
  private static final int MOST_STEPS = 60;
  private static final double NUDGE = 1e-5;

  private final List<StepSamples.Bin> bins;
  private final double rateHz;

  StepFit(List<StepSamples.Bin> bins, double rateHz) {
    this.bins = bins;
    this.rateHz = rateHz;
  }

  StepModel best() {
    StepModel best = fromGrid();
    double damping = 1e-2;
    for (int step = 0; step < MOST_STEPS && damping < 1e6; step++) {
      StepModel next = stepFrom(best, damping);
      boolean better = next.cost() < best.cost() * (1 - 1e-9);
      best = better ? next : best;
      damping *= better ? 0.2 : 8;
    }
    return best;
  }

  private StepModel fromGrid() {
    List<StepModel> grid = new ArrayList<>();
    for (double highHz = 2; highHz < rateHz / 2; highHz *= 3) {
      for (double lowHz = 0.05; lowHz < highHz; lowHz *= 4) {
        // The edge lies between two samples.
        grid.add(new StepModel(bins, new StepModel.Shape(lowHz, highHz, -500 / rateHz)));
      }
    }
    return Collections.min(grid, Comparator.comparingDouble(StepModel::cost));
  }

  private StepModel stepFrom(StepModel model, double damping) {
    StepModel.Shape shape = model.shape();
    RealVector at =
        new ArrayRealVector(new double[] {shape.lowHz(), Math.log(shape.highHz()), shape.lagMs()});
    RealMatrix slopes = MatrixUtils.createRealMatrix(bins.size(), 3);
    for (int k = 0; k < 3; k++) {
      RealVector nudged = at.copy();
      nudged.addToEntry(k, NUDGE);
      slopes.setColumnVector(
          k, model(nudged).residuals().subtract(model.residuals()).mapDivide(NUDGE));
    }
    RealMatrix normal = slopes.transposeMultiply(slopes);
    for (int k = 0; k < 3; k++) {
      normal.multiplyEntry(k, k, 1 + damping);
    }
    return model(
        at.subtract(
            new SingularValueDecomposition(normal)
                .getSolver()
                .solve(slopes.preMultiply(model.residuals()))));
  }

  /**
   * The low corner may pass a little below 0, so that noise on a DC-coupled input meets no wall.
   */
  private StepModel model(RealVector at) {
    return new StepModel(
        bins,
        new StepModel.Shape(
            Math.max(-0.05, Math.min(rateHz, at.getEntry(0))),
            Math.max(0.1, Math.min(rateHz, Math.exp(at.getEntry(1)))),
            Math.max(-20, Math.min(20, at.getEntry(2)))));
  }
}

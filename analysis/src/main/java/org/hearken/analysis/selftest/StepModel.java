package org.hearken.analysis.selftest;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The response of a first-order high-pass and low-pass to a step, on a baseline that may still be
 * settling from earlier. Its sizes are linear, so they are solved for, and only its shape is
 * searched.
 */
final class StepModel {
  /** The corners are in hertz, and the lag is from the edge to the start of the rise. */
  record Shape(double lowHz, double highHz, double lagMs) {}

  private final List<StepSamples.Bin> bins;
  private final Shape shape;
  private final RealMatrix terms;
  private final RealVector sizes;
  private final RealVector residuals;

  StepModel(List<StepSamples.Bin> bins, Shape shape) {
    this.bins = bins;
    this.shape = shape;
    double[][] rows = new double[bins.size()][];
    double[] values = new double[bins.size()];
    double low = 2 * Math.PI * shape.lowHz();
    double high = 2 * Math.PI * shape.highHz();
    for (int i = 0; i < rows.length; i++) {
      StepSamples.Bin bin = bins.get(i);
      double t = Math.max(0, bin.seconds() - shape.lagMs() / 1000);
      double step = high * Math.exp(-Math.min(low, high) * t) * risen(Math.abs(high - low), t);
      double settling = (1 + Math.abs(low)) * risen(low, bin.seconds() - bins.get(0).seconds());
      double weight = Math.sqrt(bin.samples());
      rows[i] = new double[] {weight * step, weight, weight * settling};
      values[i] = weight * bin.uv();
    }
    terms = new Array2DRowRealMatrix(rows, false);
    RealVector measured = new ArrayRealVector(values, false);
    sizes =
        new SingularValueDecomposition(terms.transposeMultiply(terms))
            .getSolver()
            .solve(terms.preMultiply(measured));
    residuals = measured.subtract(terms.operate(sizes));
  }

  Shape shape() {
    return shape;
  }

  /** The height that the step would have with neither filter. */
  double heightUv() {
    return sizes.getEntry(0);
  }

  /** Weighted, as if every sample had been fitted. */
  RealVector residuals() {
    return residuals;
  }

  double cost() {
    return residuals.getNorm();
  }

  /** Each bin as measured and as fitted, both less the baseline. */
  List<StepResponse.Point> points() {
    List<StepResponse.Point> points = new ArrayList<>();
    for (int i = 0; i < bins.size(); i++) {
      double weight = terms.getEntry(i, 1);
      double fitted = heightUv() * terms.getEntry(i, 0) / weight;
      points.add(
          new StepResponse.Point(
              bins.get(i).seconds(), fitted + residuals.getEntry(i) / weight, fitted));
    }
    return points;
  }

  /**
   * (1 - exp(-rate t)) / rate, which stays finite as the two corners meet or the lower reaches 0.
   */
  private static double risen(double rate, double t) {
    return rate == 0 ? t : -Math.expm1(-rate * t) / rate;
  }
}

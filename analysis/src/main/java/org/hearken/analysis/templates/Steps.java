package org.hearken.analysis.templates;

import org.hearken.analysis.paradigm.Paradigm;
import org.jetbrains.annotations.ApiStatus;

/**
 * A sweep as the template test sees it: the changes from each short mean to the next. They do not
 * depend on the baseline, and their spectrum is flat enough to be estimated from short stretches.
 */
@ApiStatus.Internal
public final class Steps {

  private Steps() {}

  public static int count(Paradigm paradigm) {
    return paradigm.sweepSamples() / width(paradigm) - 1;
  }

  /** The samples in each mean. */
  static int width(Paradigm paradigm) {
    return paradigm.samples(paradigm.templates().stepMs());
  }

  public static double[] of(double[] uv, Paradigm paradigm) {
    int width = width(paradigm);
    double[] steps = new double[uv.length / width - 1];
    double before = 0;
    for (int bin = 0; bin <= steps.length; bin++) {
      double sum = 0;
      for (int i = bin * width; i < (bin + 1) * width; i++) {
        sum += uv[i];
      }
      if (bin > 0) {
        steps[bin - 1] = (sum - before) / width;
      }
      before = sum;
    }
    return steps;
  }
}

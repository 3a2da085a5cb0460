package org.hearken.analysis.threshold;

import java.util.stream.IntStream;

/** The thresholds that are told apart, in cells of 5 dB, and the response that each predicts. */
final class Grid {
  static final double LOWEST_DB = -10;
  static final double CELL_DB = 5;

  /** The last cells lie above every ceiling, and stand for an ear that does not respond. */
  static final int CELLS = 26;

  static final int RESPONDERS = Responder.ALL.size();

  static final int GROWTHS = Growth.ALL.size();

  /** A curve is one size with one growth. */
  static final int CURVES = Responder.SIZES * GROWTHS;

  /** Thresholds below 0 dB HL are rarer than the others. */
  private static final double[] LOWEST_CELL_PRIORS = {0.15, 0.5};

  private static final double[][] AMPLITUDES_UV = new double[CURVES][CELLS + 1];
  private static final int[][] LATE_STEPS = new int[CURVES][CELLS + 1];

  /** Sizes are forecast in classes: nothing, and then each this much larger than the last. */
  static final int SIZE_CLASSES = 16;

  private static final double CLASS_RATIO = 1.28;
  private static final double SMALLEST_CLASS_UV = 0.8;
  private static final int[][] CLASSES = new int[CURVES][CELLS + 1];
  private static final double[] CLASSES_UV =
      IntStream.range(0, SIZE_CLASSES)
          .mapToDouble(size -> size == 0 ? 0 : SMALLEST_CLASS_UV * Math.pow(CLASS_RATIO, size - 1))
          .toArray();

  static {
    for (int curve = 0; curve < CURVES; curve++) {
      Growth growth = Growth.ALL.get(curve % GROWTHS);
      for (int above = 0; above <= CELLS; above++) {
        double sensationDb = (above - 0.5) * CELL_DB;
        AMPLITUDES_UV[curve][above] =
            Responder.largestUv(curve / GROWTHS) * growth.share(sensationDb);
        LATE_STEPS[curve][above] = growth.lateSteps(sensationDb);
        double steps =
            Math.log(AMPLITUDES_UV[curve][above] / SMALLEST_CLASS_UV) / Math.log(CLASS_RATIO);
        CLASSES[curve][above] = (int) Math.max(0, Math.min(SIZE_CLASSES - 1, Math.rint(steps) + 1));
      }
    }
  }

  private Grid() {}

  static double prior(int cell) {
    return cell < LOWEST_CELL_PRIORS.length ? LOWEST_CELL_PRIORS[cell] : 1;
  }

  static double middleDb(int cell) {
    return LOWEST_DB + (cell + 0.5) * CELL_DB;
  }

  /** How many cells lie below a level: the thresholds that would hear it. */
  static int below(double levelDb) {
    return (int) Math.max(0, Math.min(CELLS, Math.round((levelDb - LOWEST_DB) / CELL_DB)));
  }

  /** The response to a level that lies {@code above} cells over the threshold's lower edge. */
  static double amplitudeUv(int curve, int above) {
    return AMPLITUDES_UV[curve][above];
  }

  static int sizeClass(int curve, int above) {
    return CLASSES[curve][above];
  }

  static double classUv(int sizeClass) {
    return CLASSES_UV[sizeClass];
  }

  /** Both arrays are by cell. */
  static void addScaled(double[] sums, double[] values, double factor) {
    for (int cell = 0; cell < CELLS; cell++) {
      sums[cell] += factor * values[cell];
    }
  }

  static int lateSteps(int curve, int above) {
    return LATE_STEPS[curve][above];
  }
}

package org.hearken.analysis.threshold;

/** The thresholds that are told apart, in cells of 5 dB, and the response that each predicts. */
final class Grid {
  static final double LOWEST_DB = -10;
  static final double CELL_DB = 5;

  /** The last cells lie above every ceiling, and stand for an ear that does not respond. */
  static final int CELLS = 26;

  static final int RESPONDERS = Responder.ALL.size();

  private static final double[][] AMPLITUDES_UV = new double[RESPONDERS][CELLS + 1];
  private static final int[][] LATENCY_STEPS = new int[RESPONDERS][CELLS + 1];

  static {
    for (int responder = 0; responder < RESPONDERS; responder++) {
      for (int above = 0; above <= CELLS; above++) {
        double sensationDb = (above - 0.5) * CELL_DB;
        AMPLITUDES_UV[responder][above] = Responder.ALL.get(responder).amplitudeUv(sensationDb);
        LATENCY_STEPS[responder][above] = Responder.ALL.get(responder).latencyStep(sensationDb);
      }
    }
  }

  private Grid() {}

  static double middleDb(int cell) {
    return LOWEST_DB + (cell + 0.5) * CELL_DB;
  }

  /** How many cells lie below a level: the thresholds that would hear it. */
  static int below(double levelDb) {
    return (int) Math.max(0, Math.min(CELLS, Math.round((levelDb - LOWEST_DB) / CELL_DB)));
  }

  /** The response to a level that lies {@code above} cells over the threshold's lower edge. */
  static double amplitudeUv(int responder, int above) {
    return AMPLITUDES_UV[responder][above];
  }

  static int latencyStep(int responder, int above) {
    return LATENCY_STEPS[responder][above];
  }
}

package org.hearken.analysis.threshold;

import org.jspecify.annotations.Nullable;

/**
 * What a point stands to lose by ending now, where a threshold that is over 15 dB too high costs 1.
 * The chances that it is given are by cell, and sum to one.
 *
 * @param heardDb the quietest level that surely had a response; null before there is one
 * @param absentDb the loudest level at which a run was absent
 * @param ceilingDb thresholds above this are all one, since no level can tell them apart
 * @param mostRisk a response that leaves more risk than this is worth no more than none
 */
record Stakes(@Nullable Double heardDb, double absentDb, double ceilingDb, double mostRisk) {
  static final double TOLERANCE_DB = 15;

  private static final double TOO_GOOD = 2;

  /** Worst of all is to call a loss normal, since nobody will then look at it again. */
  private static final double HIDDEN_LOSS = 6;

  private static final double NORMAL_UP_TO_DB = 20;

  /** An error of the whole tolerance, and less by its square. It keeps the estimate central. */
  private static final double NEAR_MISS = 0.05;

  /** A variance of this many dB² costs 1, so sweeps that only place the threshold have a worth. */
  private static final double VAGUE_DB2 = 1600;

  Stakes heardAt(double levelDb) {
    double quietestDb = heardDb == null ? levelDb : Math.min(heardDb, levelDb);
    return new Stakes(quietestDb, absentDb, ceilingDb, mostRisk);
  }

  double loss(double[] chances) {
    double mean = 0;
    double squares = 0;
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      double db = Math.min(ceilingDb, Grid.middleDb(cell));
      mean += chances[cell] * db;
      squares += chances[cell] * db * db;
    }
    double risk = heardDb == null ? mostRisk : risk(chances, estimateDb(chances, heardDb));
    return (squares - mean * mean) / VAGUE_DB2 + Math.min(mostRisk, risk);
  }

  /** The best estimate that {@link Evidence} allows, in steps of 5 dB from a detected level. */
  double estimateDb(double[] chances, double levelDb) {
    double lowestDb =
        Math.max(
            absentDb - Evidence.MOST_BELOW_ABSENT_DB, levelDb - Evidence.MOST_BELOW_RESPONSE_DB);
    double bestDb = levelDb;
    double least = Double.POSITIVE_INFINITY;
    for (double db = levelDb; db >= lowestDb; db -= Grid.CELL_DB) {
      double risk = risk(chances, db);
      if (risk < least) {
        least = risk;
        bestDb = db;
      }
    }
    return bestDb;
  }

  private static double risk(double[] chances, double estimateDb) {
    double tooGood = estimateDb <= NORMAL_UP_TO_DB ? HIDDEN_LOSS : TOO_GOOD;
    double risk = 0;
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      double off = (estimateDb - Grid.middleDb(cell)) / TOLERANCE_DB;
      risk += chances[cell] * (off < -1 ? tooGood : off > 1 ? 1 : NEAR_MISS * off * off);
    }
    return risk;
  }
}

package org.hearken.analysis.threshold;

import org.jetbrains.annotations.ApiStatus;

/** What the runs at one ear and frequency allow a threshold to be, whatever chose their levels. */
@ApiStatus.Internal
public final class Evidence {
  /** No estimate lies further below the quietest level at which a response was detected. */
  public static final double MOST_BELOW_RESPONSE_DB = 15;

  /** A response just above threshold is too small to find, so an absent run may lie this far up. */
  public static final double MOST_BELOW_ABSENT_DB = 5;

  /** A confirmed threshold has an absent run at most this far below its response. */
  public static final double CONFIRMING_GAP_DB = 10;

  /** Nothing quieter is played to confirm a threshold. */
  public static final double FLOOR_DB = 0;

  private Evidence() {}

  /** The threshold in dB eHL that a response at a level stands for. */
  public static double corrected(double levelDb, double correctionDb) {
    return levelDb - Math.min(correctionDb, MOST_BELOW_RESPONSE_DB);
  }
}

package org.hearken.analysis.interference;

/**
 * A signal's highest value. A true peak is met about as often as the value just under it, whereas
 * samples pile up on a limit.
 */
final class Extreme {
  private static final int PILE = 5;

  private double top = Double.NEGATIVE_INFINITY;
  private double next = Double.NEGATIVE_INFINITY;
  private long atTop;
  private long atNext;

  void add(double uv, long times) {
    if (uv > top) {
      next = top;
      atNext = atTop;
      top = uv;
      atTop = times;
    } else if (uv == top) {
      atTop += times;
    } else if (uv > next) {
      next = uv;
      atNext = times;
    } else if (uv == next) {
      atNext += times;
    }
  }

  double uv() {
    return top;
  }

  /** How many samples are on the limit, if it is one. */
  long piled() {
    return atNext > 0 && atTop >= PILE * atNext ? atTop : 0;
  }
}

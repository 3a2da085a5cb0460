package org.hearken.app.ui.plot;

/**
 * The size of a row, and where a time and a voltage fall in it. Every row of a stack shares one.
 */
record Scale(double width, double height, int endMs, double rangeUv) {
  /** Room on the left for the level and the outcome. */
  static final double GUTTER = 88;

  static final int START_MS = -100;
  private static final double RIGHT_MARGIN = 22;
  private static final double PEAK_NAME_ROOM = 11;

  double x(double ms) {
    return GUTTER + (ms - START_MS) / (endMs - START_MS) * (width - GUTTER - RIGHT_MARGIN);
  }

  /** Vertex-positive is up. */
  double y(double uv) {
    return height / 2 - pixels(uv);
  }

  double pixels(double uv) {
    return uv / rangeUv * (height / 2 - PEAK_NAME_ROOM);
  }
}

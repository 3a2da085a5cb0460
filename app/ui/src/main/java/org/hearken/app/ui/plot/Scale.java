package org.hearken.app.ui.plot;

/**
 * The size of a row, and where a time and a voltage fall in it. Every row of a stack shares one.
 */
record Scale(double width, double height, int endMs, double rangeUv, double left, double right) {
  /** Room on the left for the level and the outcome. */
  static final double GUTTER = 96;

  static final int START_MS = -100;
  private static final double RIGHT_MARGIN = 22;
  private static final double PEAK_NAME_ROOM = 11;

  Scale(double width, double height, int endMs, double rangeUv) {
    this(width, height, endMs, rangeUv, GUTTER, RIGHT_MARGIN);
  }

  double ms(double x) {
    return START_MS + (x - left) / (width - left - right) * (endMs - START_MS);
  }

  double x(double ms) {
    return left + (ms - START_MS) / (endMs - START_MS) * (width - left - right);
  }

  /** Vertex-positive is up. */
  double y(double uv) {
    return height / 2 - pixels(uv);
  }

  double pixels(double uv) {
    return uv / rangeUv * (height / 2 - PEAK_NAME_ROOM);
  }
}

package org.hearken.app.ui.session.recording;

/** The lowest and highest sample in each pixel column, so that a narrow spike is never skipped. */
final class ColumnExtremes {
  private final float[] lowUv;
  private final float[] highUv;

  ColumnExtremes(float[] uv, int columns) {
    lowUv = new float[uv.length == 0 ? 0 : columns];
    highUv = new float[lowUv.length];
    for (int column = 0; column < lowUv.length; column++) {
      int from = (int) ((long) column * uv.length / columns);
      // Neighbouring columns share a sample, which joins them into one line.
      int to = (int) Math.min(uv.length - 1L, (column + 1L) * uv.length / columns);
      lowUv[column] = uv[from];
      highUv[column] = uv[from];
      for (int i = from + 1; i <= to; i++) {
        lowUv[column] = Math.min(lowUv[column], uv[i]);
        highUv[column] = Math.max(highUv[column], uv[i]);
      }
    }
  }

  int columns() {
    return lowUv.length;
  }

  float lowUv(int column) {
    return lowUv[column];
  }

  float highUv(int column) {
    return highUv[column];
  }
}

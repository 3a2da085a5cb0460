package org.hearken.app.ui.plot;

/** Where a frequency and a level fall in one ear's panel. An octave is as long as 20 dB. */
record AudiogramScale(double left, double octave) {
  static final int TOP_DB = -10;
  static final int BOTTOM_DB = 120;
  static final double LABEL_ROOM = 34;

  /** Room for the heading and the frequencies. */
  static final double TOP = 38;

  /** Under the grid, for the points that have no level to stand at. */
  static final double STRIP = 26;

  private static final double OCTAVES = 6;
  private static final double GAP = 8;
  private static final double DB_PER_OCTAVE = 20;

  /** The largest panels that fit side by side, centred. */
  static AudiogramScale fit(int panel, int panels, double width, double height) {
    double octave =
        Math.max(
            16,
            Math.min(
                (width / panels - LABEL_ROOM - GAP) / OCTAVES,
                (height - TOP - STRIP) * DB_PER_OCTAVE / (BOTTOM_DB - TOP_DB)));
    double panelWidth = LABEL_ROOM + OCTAVES * octave + GAP;
    double margin = (width - panels * panelWidth) / (panels + 1);
    return new AudiogramScale(margin + panel * (panelWidth + margin) + LABEL_ROOM, octave);
  }

  double x(int hz) {
    return left + octave * (0.5 + Math.log(hz / 250.0) / Math.log(2));
  }

  /** A level beyond the grid stands on its edge. */
  double y(double db) {
    return TOP + (Math.max(TOP_DB, Math.min(BOTTOM_DB, db)) - TOP_DB) / DB_PER_OCTAVE * octave;
  }

  double right() {
    return left + OCTAVES * octave;
  }

  double stripY() {
    return y(BOTTOM_DB) + STRIP / 2;
  }
}

package org.hearken.app.plot;

import org.jetbrains.annotations.ApiStatus;

/** What a mark stands for. The stylesheet and the PDF each give it a colour and a weight. */
@ApiStatus.Internal
public enum Ink {
  GRID,
  RULE,
  ZERO,
  HALF_OCTAVE,
  AXIS,
  TICK,
  HEADING,
  SCALE_BAR,
  SYMBOL,
  LETTER,
  JOIN,
  INTERVAL,
  FLAG,
  NARROWING,
  PLAYING,
  AVERAGE,
  HALF,
  OTHER_HALF,
  EARLIER,
  NOISE_BAND,
  PEAK,
  PEAK_DOT,
  MEASURED,
  EXPECTED,
  LIMIT
}

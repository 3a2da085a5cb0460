package org.hearken.acquisition.simulation;

/** The EEG that goes on whatever is played. */
interface OngoingEeg {
  /** Fills the next samples. The rate is 1 kHz or a multiple of it. */
  void fill(double[] uv, int count, int rateHz);
}

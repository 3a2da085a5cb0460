package org.hearken.app.session;

import java.util.List;

/** The last seconds of EEG for the screen. Times count from the connection. */
@SuppressWarnings("ArrayRecordComponent") // Made afresh for each frame drawn, and never compared.
public record LiveTrace(
    double endSeconds, int rateHz, float[] uv, List<Double> onsetSeconds, List<Span> rejected) {
  /** A stretch of time. */
  public record Span(double fromSeconds, double toSeconds) {}
}

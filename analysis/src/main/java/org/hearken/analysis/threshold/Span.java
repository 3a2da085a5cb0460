package org.hearken.analysis.threshold;

/** A range of levels, with both ends. */
public record Span(double lowDb, double highDb) {
  double clamp(double levelDb) {
    return Math.max(lowDb, Math.min(highDb, levelDb));
  }
}

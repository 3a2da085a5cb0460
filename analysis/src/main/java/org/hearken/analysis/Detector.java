package org.hearken.analysis;

import java.util.Optional;
import org.hearken.analysis.boundary.LookSchedule;
import org.hearken.analysis.boundary.SequentialBoundary;

/** A test for a response, which sees each accepted sweep once and keeps its own boundary. */
interface Detector {
  /** Hotelling's statistic and its p, which every result reports. */
  record Evidence(double t2, double p) {}

  /** A look, and whether it found a response. */
  record Finding(Look look, boolean detected) {}

  static Detector of(AnalysisSettings settings, LookSchedule schedule) {
    return switch (settings.detector()) {
      case HOTELLING ->
          new HotellingDetector(
              settings.paradigm(), SequentialBoundary.p(schedule, settings.falseRate()));
      case GUIDED -> new GuidedDetector(settings, schedule);
    };
  }

  void add(Sweep sweep, double weight);

  /** Empty with too few sweeps. */
  Optional<Evidence> evidence();

  /** Tests the sweeps so far; empty with too few. Looking changes nothing. */
  Optional<Finding> look();
}

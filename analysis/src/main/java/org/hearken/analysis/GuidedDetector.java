package org.hearken.analysis;

import java.util.Optional;
import org.hearken.analysis.boundary.LookSchedule;
import org.hearken.analysis.boundary.SequentialBoundary;
import org.hearken.analysis.interference.Finding;
import org.hearken.analysis.threshold.Evidence;

/**
 * The template test, which finds a usual response soon, and Hotelling's T², which finds one of any
 * shape. Either may end the run, so they share its false rate.
 */
final class GuidedDetector implements Detector {
  /** Enough to find a large response of any shape; more would slow the finding of usual ones. */
  private static final double HOTELLING_SHARE = 0.15;

  /**
   * The tests often err in the same run, and the template's boundary is strict: both add margin.
   */
  private static final double SEQUENTIAL_SHARE = 0.95;

  private static final double SINGLE_LOOK_SHARE = 0.8;

  private final HotellingDetector hotelling;
  private final TemplateTest template;
  private final double templateBoundaryP;

  GuidedDetector(AnalysisSettings settings, LookSchedule schedule) {
    double rate =
        (schedule.looks().length > 1 ? SEQUENTIAL_SHARE : SINGLE_LOOK_SHARE) * settings.falseRate();
    hotelling =
        new HotellingDetector(
            settings.paradigm(), SequentialBoundary.hotellingP(schedule, HOTELLING_SHARE * rate));
    templateBoundaryP = SequentialBoundary.templateP(schedule, (1 - HOTELLING_SHARE) * rate);
    template = new TemplateTest(settings, templateBoundaryP);
  }

  @Override
  public void add(Sweep sweep, double weight) {
    hotelling.add(sweep, weight);
    template.add(sweep);
  }

  @Override
  public Optional<Evidence> evidence() {
    return hotelling.evidence();
  }

  @Override
  public Optional<Finding> look() {
    return hotelling.look().map(this::withTemplate);
  }

  private Finding withTemplate(Finding alone) {
    Look look = alone.look();
    double p = template.p();
    return new Finding(
        new Look(look.sweeps(), look.p(), look.boundaryP(), p, templateBoundaryP),
        alone.detected() || p < templateBoundaryP);
  }
}

package org.hearken.app.recording;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hearken.analysis.AnalysisSettings;

/**
 * How to depart from the analysis that a recording was made with.
 *
 * @param pooled labels of runs to take as one; none to take each run by itself
 */
public record Reanalysis(
    UnaryOperator<AnalysisSettings> settings,
    List<String> pooled,
    boolean invert,
    double latencyMs) {
  public static final Reanalysis AS_RECORDED =
      new Reanalysis(UnaryOperator.identity(), List.of(), false, 0);

  /** The label under which a run's stimuli are counted. */
  String labelOf(String recorded) {
    return pooled.contains(recorded) ? String.join(",", pooled) : recorded;
  }

  Mark relabelled(Mark mark) {
    if (mark instanceof Mark.Stimulus stimulus) {
      return new Mark.Stimulus(labelOf(stimulus.label()));
    } else if (mark instanceof Mark.Dropped dropped) {
      return new Mark.Dropped(labelOf(dropped.label()), dropped.why());
    }
    return mark instanceof Mark.End end
        ? new Mark.End(labelOf(end.label()), end.overriding())
        : mark;
  }
}

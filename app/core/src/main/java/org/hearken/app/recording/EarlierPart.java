package org.hearken.app.recording;

import java.util.List;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.jetbrains.annotations.ApiStatus;

/**
 * An undecided run, with all that a later recording needs to carry it on.
 *
 * @param recording the name of the file that holds it
 * @param outcomes of its stimuli, in order, with those that it took over itself
 * @param timingDoubted whether too many of its onsets were only predicted for it to become absent
 */
@ApiStatus.Internal
public record EarlierPart(
    String recording, RunHeader header, List<SweepOutcome> outcomes, boolean timingDoubted) {
  /** The settings of the run that carries it on. */
  public AnalysisSettings continued() {
    int accepted = (int) outcomes.stream().filter(Sweep.class::isInstance).count();
    return header.settings().continuing(recording, header.label(), accepted);
  }
}

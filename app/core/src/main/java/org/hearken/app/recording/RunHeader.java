package org.hearken.app.recording;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.paradigm.Paradigm;

/**
 * How a run in a recording is analysed.
 *
 * @param label the text of its stimuli's annotations, which no other run in the file has
 */
public record RunHeader(
    String label, AnalysisSettings settings, int analysisVersion, boolean simulated) {
  RunHeader seeking(Paradigm paradigm) {
    return new RunHeader(label, settings.withParadigm(paradigm), analysisVersion, simulated);
  }
}

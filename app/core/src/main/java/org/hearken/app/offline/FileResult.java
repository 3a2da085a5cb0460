package org.hearken.app.offline;

import java.util.List;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;

/** What one file's analysis found. */
public record FileResult(List<String> warnings, List<Condition> conditions, boolean simulated) {
  /** The stimuli that were averaged together, and their result. */
  public record Condition(String label, AnalysisSettings settings, RunResult result) {}
}

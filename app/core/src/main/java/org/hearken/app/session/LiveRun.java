package org.hearken.app.session;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.stimulus.Stimulus;

/** A run of an automatic test that is not yet saved. */
public record LiveRun(Stimulus stimulus, AnalysisSettings settings, RunResult result) {}

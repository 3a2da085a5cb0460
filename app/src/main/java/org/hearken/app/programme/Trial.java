package org.hearken.app.programme;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.stimulus.Stimulus;

/** One run that a programme asks for. Its number is unique within the programme. */
public record Trial(int number, Stimulus stimulus, AnalysisSettings settings) {}

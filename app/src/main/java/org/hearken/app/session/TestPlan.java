package org.hearken.app.session;

import java.nio.file.Path;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.programme.Programme;
import org.hearken.stimulus.Schedule;

/**
 * All that is fixed before a test begins. A test is one run or many, in one recording.
 *
 * @param cutting the age group and rejection limit that all its runs share
 * @param bench whether nobody is wearing the electrodes, and nobody is there to press Resume
 */
record TestPlan(
    Programme programme,
    Voice voice,
    Schedule schedule,
    AnalysisSettings cutting,
    boolean implant,
    boolean bench,
    boolean simulated,
    Path file) {}

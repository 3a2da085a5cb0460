package org.hearken.app.session;

import java.nio.file.Path;
import java.util.Map;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.programme.Programme;
import org.hearken.app.recording.EarlierPart;
import org.hearken.stimulus.Schedule;

/**
 * All that is fixed before a test begins. A test is one run or many, in one recording.
 *
 * @param cutting the age group and rejection limit that all its runs share
 * @param bench whether nobody is wearing the electrodes, and nobody is there to press Resume
 * @param carriedOn by trial number, the runs that an earlier test left undecided
 */
record TestPlan(
    Programme programme,
    SoundSource source,
    Schedule schedule,
    AnalysisSettings cutting,
    boolean implant,
    boolean bench,
    boolean simulated,
    Path file,
    Map<Integer, EarlierPart> carriedOn) {}

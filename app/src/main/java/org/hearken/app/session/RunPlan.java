package org.hearken.app.session;

import java.nio.file.Path;
import org.hearken.app.recording.RunHeader;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;

/**
 * All that is fixed before a run begins.
 *
 * @param presentations the most stimuli that are played, whatever comes of them
 * @param bench whether nobody is wearing the electrodes, and nobody is there to press Resume
 */
record RunPlan(
    RunHeader header,
    Sound sound,
    Schedule schedule,
    int presentations,
    boolean implant,
    boolean bench,
    Path file) {
  String label() {
    return header.label();
  }
}

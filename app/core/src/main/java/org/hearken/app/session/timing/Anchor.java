package org.hearken.app.session.timing;

/**
 * A sound seen on the loop-back, which ties the output's frames to the input's.
 *
 * @param offset the input frame minus the output frame
 * @param noise the RMS of the loop-back in silence, in counts
 */
record Anchor(long inputFrame, long offset, double loopbackGain, double noise) {}

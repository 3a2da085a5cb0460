package org.hearken.analysis.loopback;

/**
 * Where a sound fits best.
 *
 * @param start the sample of the stretch at which the sound begins
 * @param gain its size there over its size as sent; negative if the loop-back inverts
 * @param score how many standard deviations of the noise it stands above nothing
 * @param whole false if a packet of it is missing or out of order
 */
public record Match(int start, double gain, double score, boolean whole) {}

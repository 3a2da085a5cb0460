package org.hearken.acquisition.link;

/**
 * What an emulator did: the packets that it made, lost ones included, and its bursts of garbage.
 */
public record Sent(long packets, long lost, long garbage) {}

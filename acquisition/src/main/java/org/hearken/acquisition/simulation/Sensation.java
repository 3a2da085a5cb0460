package org.hearken.acquisition.simulation;

/** How far a sound lies above threshold, and in which cochlea. */
record Sensation(Side cochlea, double db) {}

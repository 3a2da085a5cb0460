package org.hearken.app.session;

/** Both channels, from when a sound was sent for as long as it lasts. Lost samples are NaN. */
@SuppressWarnings("ArrayRecordComponent") // Handed on whole, and never compared.
public record Capture(double[] eegUv, double[] loopback) {}

package org.hearken.patients;

import org.hearken.stimulus.Calibration;

/**
 * What a session was recorded with, copied at its start so that no later change can alter it.
 *
 * @param simulated whether the patient was simulated, which every screen and page must then say
 */
public record Setup(
    String protocolName,
    String protocolJson,
    String deviceName,
    String deviceUri,
    String deviceProfileJson,
    Calibration calibration,
    boolean simulated) {}

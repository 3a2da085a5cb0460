package org.hearken.acquisition.simulation;

/**
 * What gets into the EEG besides the brain.
 *
 * @param mainsUv hum, RMS
 * @param pulsesUv the height of the radio's spikes, 61 a second
 * @param crosstalkUv the peak that a full-scale sound in one ear leaves in the EEG
 */
public record Interference(
    double mainsUv, double mainsHz, double pulsesUv, double crosstalkUv, double blinksPerMinute) {
  public static final Interference NONE = new Interference(0, 50, 0, 0, 0);

  public Interference {
    Range.require("Mains hum (uV)", mainsUv, 0, 1e6);
    Range.require("The mains frequency (Hz)", mainsHz, mainsUv > 0 ? 1 : 0, 1000);
    Range.require("Radio pulses (uV)", pulsesUv, 0, 1e6);
    Range.require("Crosstalk (uV)", crosstalkUv, 0, 1e6);
    Range.require("Blinks a minute", blinksPerMinute, 0, 120);
  }
}

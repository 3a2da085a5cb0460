package org.hearken.acquisition;

import java.util.List;

/**
 * The electrical facts of a unit.
 *
 * @param loopbackGain channel 2 over the sum of the outputs, with the switch on Record
 * @param probeDbFs the level of the faint sound that finds the switch's position
 * @param impedanceDriveDbFs the most that is ever meant to drive the ground electrode
 */
public record DeviceProfile(
    String name,
    double fullScaleUv,
    double loopbackGain,
    double probeDbFs,
    double impedanceDriveDbFs,
    ImpedanceDivider divider) {

  static final int FULL_SCALE_COUNTS = 32768;

  public DeviceProfile withDivider(ImpedanceDivider fitted) {
    return new DeviceProfile(
        name, fullScaleUv, loopbackGain, probeDbFs, impedanceDriveDbFs, fitted);
  }

  public Montage montage(int rateHz) {
    return new Montage(
        rateHz,
        List.of(
            new Lead("Cz", Lead.MICROVOLTS, fullScaleUv, FULL_SCALE_COUNTS),
            new Lead("Loopback", "%", 100, FULL_SCALE_COUNTS)));
  }

  public double uvPerCount() {
    return fullScaleUv / FULL_SCALE_COUNTS;
  }
}

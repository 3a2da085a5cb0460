package org.hearken.acquisition.formats.edf;

import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.acquisition.formats.parsing.ChannelUnit;
import org.hearken.acquisition.formats.parsing.HeaderNumber;

/**
 * One signal's header, and its place in a data record: {@code width} bytes to each sample. A range
 * that could not be read is NaN.
 */
record EdfSignal(
    String label,
    String unit,
    double physicalMin,
    double physicalMax,
    double digitalMin,
    double digitalMax,
    int samples,
    int offset,
    int width) {

  int bytes() {
    return samples * width;
  }

  boolean annotations() {
    return label.matches("(?i)[EB]DF[ _]Annotations?");
  }

  boolean triggers() {
    return label.matches("(?i)status|triggers?|trig|markers?|events?|stim?( ?\\d+)?")
        // A voltage named "Stim" is a copy of the sound, not a list of codes.
        && !(label.matches("(?i)stim") && VoltageUnit.named(unit).isPresent());
  }

  boolean calibrated() {
    return Math.abs(digitalMax - digitalMin) >= 1 && Math.abs(physicalMax - physicalMin) > 0;
  }

  /** The most that a sample's bytes can hold. */
  int largestDigital() {
    return (1 << (8 * width - 1)) - 1;
  }

  /**
   * @param overrun samples pass the stated range, which therefore is not where the signal clips
   */
  Channel channel(double recordSeconds, ChannelUnit meaning, boolean overrun) {
    double one = physical(overrun ? -largestDigital() : digitalMin) * meaning.factor();
    double other = physical(overrun ? largestDigital() : digitalMax) * meaning.factor();
    return new Channel(
        label,
        HeaderNumber.rate(samples / recordSeconds),
        Math.min(one, other),
        Math.max(one, other),
        meaning.scale());
  }

  /** Worked from the middle of the range, so that a symmetric one adds no rounding of its own. */
  double physical(double digital) {
    return (digital - (digitalMax + digitalMin) / 2)
            * (physicalMax - physicalMin)
            / (digitalMax - digitalMin)
        + (physicalMax + physicalMin) / 2;
  }
}

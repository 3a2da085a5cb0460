package org.hearken.acquisition.files;

/** One signal's header, and its place in a data record: {@code width} bytes to each sample. */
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

  boolean annotations() {
    return label.matches("(?i)[EB]DF Annotations");
  }

  boolean triggers() {
    return label.matches("(?i)status|triggers?|trig|markers?|stim?( ?\\d+)?")
        // A voltage named "Stim" is a copy of the sound, not a list of codes.
        && !(label.matches("(?i)stim") && VoltageUnit.microvolts(unit).isPresent());
  }

  boolean calibrated() {
    return digitalMin != digitalMax && physicalMin != physicalMax;
  }

  Channel channel(double recordSeconds, ReadOptions options) {
    ChannelUnit meaning = ChannelUnit.of(unit, options);
    double factor = meaning.factor();
    double rateHz = samples / recordSeconds;
    return new Channel(
        label,
        Math.abs(rateHz - Math.rint(rateHz)) < 1e-9 * rateHz ? Math.rint(rateHz) : rateHz,
        Math.min(physical(digitalMin), physical(digitalMax)) * factor,
        Math.max(physical(digitalMin), physical(digitalMax)) * factor,
        meaning.scale());
  }

  int digital(byte[] data, int recordStart, int sample) {
    int at = recordStart + offset + sample * width;
    return width == 2
        ? (data[at] & 0xFF) | (data[at + 1] << 8)
        : (data[at] & 0xFF) | ((data[at + 1] & 0xFF) << 8) | (data[at + 2] << 16);
  }

  /** Worked from the middle of the range, so that a symmetric one adds no rounding of its own. */
  double physical(double digital) {
    return (digital - (digitalMax + digitalMin) / 2)
            * (physicalMax - physicalMin)
            / (digitalMax - digitalMin)
        + (physicalMax + physicalMin) / 2;
  }
}

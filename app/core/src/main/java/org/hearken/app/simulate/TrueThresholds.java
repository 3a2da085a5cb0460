package org.hearken.app.simulate;

import java.util.Map;
import java.util.Optional;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.Ear;

/** A simulated patient's behavioural thresholds in dB HL, by frequency. No search sees them. */
public record TrueThresholds(Map<Integer, Double> right, Map<Integer, Double> left) {
  public Audiogram audiogram() {
    return Audiogram.of(right, left);
  }

  /** Empty at a frequency that was not given. */
  Optional<Double> at(AudiogramPoint point) {
    return Optional.ofNullable((point.ear() == Ear.RIGHT ? right : left).get(point.hz()));
  }
}

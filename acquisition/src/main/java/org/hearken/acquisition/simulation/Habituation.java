package org.hearken.acquisition.simulation;

import java.util.HashMap;
import java.util.Map;

/** Each sound tires the response to its own ear and pitch, which recovers while others play. */
final class Habituation {
  private static final double RECOVERY_SECONDS = 8;
  private static final double STEP = 0.3;

  /** Where tiredness settles when one sound comes every 1.5 s. */
  private static final double SETTLED = settled(Math.exp(-1.5 / RECOVERY_SECONDS));

  private record Kind(Side side, long halfOctave) {}

  private record Tiredness(double share, double atSeconds) {}

  private final double depth;
  private final Map<Kind, Tiredness> tired = new HashMap<>();

  /** Repeating one sound takes away this share of the response. */
  Habituation(double depth) {
    this.depth = depth;
  }

  double gain(HeardSound sound) {
    return Math.max(0, 1 - depth * share(sound) / SETTLED);
  }

  void tire(HeardSound sound) {
    double share = share(sound);
    tired.put(kind(sound), new Tiredness(share + STEP * (1 - share), sound.onsetSeconds()));
  }

  private double share(HeardSound sound) {
    Tiredness last = tired.get(kind(sound));
    return last == null
        ? 0
        : last.share() * Math.exp((last.atSeconds() - sound.onsetSeconds()) / RECOVERY_SECONDS);
  }

  private static Kind kind(HeardSound sound) {
    return new Kind(sound.side(), Math.round(2 * Math.log(sound.hz() / 1000) / Math.log(2)));
  }

  private static double settled(double kept) {
    return kept * STEP / (1 - kept * (1 - STEP));
  }
}

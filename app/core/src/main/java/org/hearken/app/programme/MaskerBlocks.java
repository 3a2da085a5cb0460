package org.hearken.app.programme;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;

/** Gives the points their turns. A change of masker costs a wait, so each is kept for a block. */
final class MaskerBlocks {
  private static final int BLOCK_STIMULI = 20;

  private final Turns<AudiogramPoint> turns;
  private Optional<Noise> noise = Optional.empty();
  private int left;

  private record Noise(Ear ear, int hz, DbHl level) {
    static Optional<Noise> of(Stimulus.Tone tone) {
      return Optional.ofNullable(tone.masker()).map(db -> new Noise(tone.ear(), tone.hz(), db));
    }
  }

  MaskerBlocks(long seed) {
    turns = new Turns<>(seed);
  }

  /** Chooses among the points that wait, each with the tone that it wants. */
  AudiogramPoint among(Map<AudiogramPoint, Stimulus.Tone> waiting) {
    List<AudiogramPoint> sameNoise =
        waiting.entrySet().stream()
            .filter(each -> Noise.of(each.getValue()).equals(noise))
            .map(Map.Entry::getKey)
            .toList();
    if (left > 0 && !sameNoise.isEmpty()) {
      left--;
      return turns.among(sameNoise);
    }
    AudiogramPoint chosen = turns.among(List.copyOf(waiting.keySet()));
    noise = Noise.of(Objects.requireNonNull(waiting.get(chosen)));
    left = BLOCK_STIMULI - 1;
    return chosen;
  }
}

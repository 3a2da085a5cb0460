package org.hearken.acquisition.simulation;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Answers each audible onset with a response that grows with its level above threshold. */
final class Cortex {
  private static final double DELAY_AT_THRESHOLD_MS = 35;
  private static final double GAIN_SD = 0.2;
  private static final double LATENCY_SD_MS = 4;

  /** The ear's own measuring error must not lift a sound at threshold over it. */
  private static final double LEAST_SENSATION_DB = 1;

  /** Sounds that start this close together on the two outputs are heard as one. */
  private static final double FUSION_SECONDS = 0.1;

  private record Heard(HeardSound sound, Sensation sensation, double freshness) {
    double db() {
      return sensation.db();
    }
  }

  private final boolean infant;
  private final ResponseGrowth growth;
  private final Habituation habituation;
  private final SplittableRandom variation;
  private final Deque<Percept> percepts = new ArrayDeque<>();
  private @Nullable Percept latest;

  Cortex(
      boolean infant, ResponseGrowth growth, Habituation habituation, SplittableRandom variation) {
    this.infant = infant;
    this.growth = growth;
    this.habituation = habituation;
    this.variation = variation;
  }

  /** Takes a new sound, or a better measurement of the last. */
  void sense(HeardSound sound, Sensation sensation) {
    Percept percept = latest;
    if (percept == null || sound.onsetSeconds() - percept.firstSeconds > FUSION_SECONDS) {
      if (percept != null && percept.strongest().db() >= LEAST_SENSATION_DB) {
        habituation.tire(percept.strongest().sound());
      }
      percept = new Percept(sound.onsetSeconds());
      percepts.add(percept);
      latest = percept;
    }
    percept.byOutput.put(sound.side(), new Heard(sound, sensation, habituation.gain(sound)));
  }

  /** Adds the responses to {@code count} samples of EEG, of which the first is at {@code from}. */
  void addTo(double[] uv, int count, double fromSeconds, int rateHz) {
    for (Iterator<Percept> all = percepts.iterator(); all.hasNext(); ) {
      Response response = all.next().response();
      double end = (response.endSeconds() - fromSeconds) * rateHz;
      if (response.amplitudeUv() > 0) {
        int first = (int) Math.max(0, (response.onsetSeconds() - fromSeconds) * rateHz);
        for (int i = first; i < count && i < end; i++) {
          uv[i] += response.uv(fromSeconds + (double) i / rateHz);
        }
      }
      if (end < count) {
        all.remove();
      }
    }
  }

  /** One sound, answered through whichever output is heard better. */
  private final class Percept {
    final double firstSeconds;
    final Map<Side, Heard> byOutput = new EnumMap<>(Side.class);
    private final double gain = Math.max(0, 1 + GAIN_SD * variation.nextGaussian());
    private final double shiftMs = LATENCY_SD_MS * variation.nextGaussian();

    Percept(double firstSeconds) {
      this.firstSeconds = firstSeconds;
    }

    Heard strongest() {
      return Collections.max(byOutput.values(), Comparator.comparingDouble(Heard::db));
    }

    Response response() {
      Heard heard = strongest();
      double hz = heard.sound().hz();
      double shortfall =
          heard.db() < LEAST_SENSATION_DB ? 1 : growth.shortfall(heard.sensation(), hz);
      return new Response(
          infant,
          heard.sound().onsetSeconds(),
          growth.largestUv(heard.sensation().cochlea(), hz)
              * (1 - shortfall)
              * gain
              * heard.freshness(),
          DELAY_AT_THRESHOLD_MS * shortfall + shiftMs);
    }
  }
}

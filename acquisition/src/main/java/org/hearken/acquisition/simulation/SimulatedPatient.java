package org.hearken.acquisition.simulation;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * An awake adult with a known audiogram, who measures each sound from the PCM and answers those
 * above threshold with a P1-N1-P2. A full-scale sine is 100 dB HL at every frequency.
 */
public final class SimulatedPatient implements Subject {
  private static final double USUAL_RESPONSE_UV = 12;
  private static final double USUAL_BACKGROUND_UV = 10;
  private static final double GAIN_SD = 0.2;
  private static final double LATENCY_SD_MS = 4;

  /** Sounds that start this close together in the two ears are heard as one. */
  private static final double FUSION_SECONDS = 0.1;

  private final Audiogram audiogram;
  private final double responseUv;
  private final SplittableRandom variation;
  private final BackgroundEeg background;
  private final Hearing leftEar = new Hearing(Side.LEFT, this::heard);
  private final Hearing rightEar = new Hearing(Side.RIGHT, this::heard);
  private final Deque<Percept> percepts = new ArrayDeque<>();
  private long frame;

  public SimulatedPatient(Audiogram audiogram, long seed) {
    this(audiogram, USUAL_RESPONSE_UV, USUAL_BACKGROUND_UV, seed);
  }

  /** A patient whose N1-P2 grows to {@code responseUv}, over {@code backgroundUv} RMS of EEG. */
  public SimulatedPatient(Audiogram audiogram, double responseUv, double backgroundUv, long seed) {
    this.audiogram = audiogram;
    this.responseUv = Range.require("The response (uV)", responseUv, 0, 1000);
    Range.require("The background EEG (uV)", backgroundUv, 0, 1000);
    variation = new SplittableRandom(seed);
    background = new BackgroundEeg(backgroundUv, variation.split());
  }

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    leftEar.accept(left, frames);
    rightEar.accept(right, frames);
    background.fill(eegUv, frames);
    for (Percept percept : percepts) {
      AdultResponse response = percept.response();
      for (int i = 0; i < frames; i++) {
        eegUv[i] += response.uv((double) (frame + i) / RATE_HZ);
      }
    }
    frame += frames;
    percepts.removeIf(percept -> percept.response().over((double) frame / RATE_HZ));
  }

  private void heard(HeardSound sound) {
    Percept percept = percepts.peekLast();
    if (percept == null || sound.onsetSeconds() - percept.firstSeconds > FUSION_SECONDS) {
      percept = new Percept(sound.onsetSeconds(), variation);
      percepts.add(percept);
    }
    double sensationDb = sound.dbHl() - audiogram.thresholdDbHl(sound.side(), sound.hz());
    percept.byEar.put(
        sound.side(), AdultResponse.to(sound.onsetSeconds(), sensationDb, responseUv));
  }

  /** One sound, answered through whichever ear hears it better. */
  private static final class Percept {
    final double firstSeconds;
    final Map<Side, AdultResponse> byEar = new EnumMap<>(Side.class);
    private final double gain;
    private final double shiftMs;

    Percept(double firstSeconds, SplittableRandom variation) {
      this.firstSeconds = firstSeconds;
      gain = Math.max(0, 1 + GAIN_SD * variation.nextGaussian());
      shiftMs = LATENCY_SD_MS * variation.nextGaussian();
    }

    AdultResponse response() {
      return Collections.max(byEar.values(), Comparator.comparingDouble(AdultResponse::amplitudeUv))
          .varied(gain, shiftMs);
    }
  }
}

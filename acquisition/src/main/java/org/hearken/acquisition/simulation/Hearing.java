package org.hearken.acquisition.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One output: notices each new sound in the PCM and measures it. A response starts before its sound
 * has ended, so a sound is reported as soon as it is noticed, and again every 16 ms until settled.
 */
final class Hearing {
  private static final int HOP = 256;
  private static final int MEMORY = 2048;

  /** 48 ms: long enough to find 0 dB HL under the dither, and to span a 16 ms hole. */
  private static final int NOTICE_WINDOW = 768;

  /** A bin of pure dither exceeds its mean power 24 times about once in a hundred hours. */
  static final double NOTICE_RATIO = 24;

  /** Broadband noise up to this variance, in counts squared, is dither and not a sound. */
  private static final double LOUDEST_DITHER = 1.5;

  private static final int QUIET_HOPS_TO_END = 3;

  /** An 80 ms burst has been heard whole this long after its onset. */
  private static final int SETTLE_FRAMES = 1408;

  private static final int MOST_MEASUREMENTS = 7;

  /** A sound that has lasted half a second is no burst, and masks. */
  private static final int STEADY_HOPS = 32;

  private final Side side;
  private final Consumer<HeardSound> listener;
  private final double[] recent = new double[MEMORY];
  private final StrongestTone coarse = new StrongestTone(1024);
  private final StrongestTone fine = new StrongestTone(2 * MEMORY);
  private long frame;
  private int filled;
  private int quietHops = QUIET_HOPS_TO_END;
  private int measurementsLeft;
  private long beganFrame;

  Hearing(Side side, Consumer<HeardSound> listener) {
    this.side = side;
    this.listener = listener;
  }

  void accept(short[] pcm, int frames) {
    for (int i = 0; i < frames; i++) {
      recent[MEMORY - HOP + filled++] = pcm[i];
      frame++;
      if (filled == HOP) {
        attend();
        System.arraycopy(recent, HOP, recent, 0, MEMORY - HOP);
        filled = 0;
      }
    }
  }

  /** The noise that has been on for a while, if there is one. */
  Optional<Band> steady() {
    return quietHops < QUIET_HOPS_TO_END && frame - beganFrame >= STEADY_HOPS * HOP
        ? Optional.of(SoundAnalysis.ofSteady(Arrays.copyOf(recent, MEMORY - HOP), fine))
        : Optional.empty();
  }

  private void attend() {
    if (sounding()) {
      if (quietHops == QUIET_HOPS_TO_END) {
        measurementsLeft = MOST_MEASUREMENTS;
        beganFrame = frame;
      }
      quietHops = 0;
    } else if (quietHops < QUIET_HOPS_TO_END) {
      quietHops++;
    }
    if (measurementsLeft > 0) {
      measure();
    }
  }

  private boolean sounding() {
    double energy = 0;
    for (int i = MEMORY - NOTICE_WINDOW; i < MEMORY; i++) {
      energy += recent[i] * recent[i];
    }
    double power = energy / NOTICE_WINDOW;
    if (power == 0 || power > LOUDEST_DITHER) {
      return power > 0;
    }
    double floor = Math.max(ToneAmplitude.DITHER_VARIANCE, power);
    return coarse.peak(recent, MEMORY - NOTICE_WINDOW, NOTICE_WINDOW).power()
        > NOTICE_RATIO * floor;
  }

  private void measure() {
    // What came before this sound, perhaps the tail of a louder one, is no part of it.
    int since = (MOST_MEASUREMENTS - measurementsLeft) * HOP + NOTICE_WINDOW + 2 * HOP;
    double[] sound = recent.clone();
    Arrays.fill(sound, 0, Math.max(0, MEMORY - since), 0);
    SoundAnalysis measured = new SoundAnalysis(sound, fine);
    measurementsLeft = MEMORY - measured.onsetFrame() >= SETTLE_FRAMES ? 0 : measurementsLeft - 1;
    listener.accept(
        measured.heard(side, (double) (frame - MEMORY) / Subject.RATE_HZ, measurementsLeft == 0));
  }
}

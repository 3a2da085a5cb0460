package org.hearken.acquisition.simulation;

import java.util.SplittableRandom;

/** A subject whose EEG picks up interference. */
public final class DisturbedSubject implements Subject {
  private static final double PULSE_HZ = 61;
  private static final double PULSE_SECONDS = 0.002;

  /** Large enough at the vertex for an adult's sweep to be rejected. */
  private static final double BLINK_UV = 150;

  private static final double BLINK_SECONDS = 0.3;

  private final Subject subject;
  private final Interference interference;
  private final SplittableRandom random;
  private final Oscillator mains;
  private double blinkSeconds;
  private long frame;

  public DisturbedSubject(Subject subject, Interference interference, long seed) {
    this.subject = subject;
    this.interference = interference;
    random = new SplittableRandom(seed);
    mains = new Oscillator(interference.mainsHz(), random.nextDouble(2 * Math.PI));
    blinkSeconds = untilNextBlink();
  }

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    subject.listen(left, right, frames, eegUv);
    for (int i = 0; i < frames; i++, frame++) {
      double seconds = (double) frame / RATE_HZ;
      if (seconds >= blinkSeconds + BLINK_SECONDS) {
        blinkSeconds = seconds + untilNextBlink();
      }
      double sincePulse = seconds - Math.floor(seconds * PULSE_HZ) / PULSE_HZ;
      eegUv[i] +=
          interference.mainsUv() * Math.sqrt(2) * mains.sin()
              + interference.crosstalkUv() * (left[i] + right[i]) / Short.MAX_VALUE
              + bump(interference.pulsesUv(), sincePulse / PULSE_SECONDS)
              + bump(BLINK_UV, (seconds - blinkSeconds) / BLINK_SECONDS);
      mains.step();
    }
  }

  private double untilNextBlink() {
    double perMinute = interference.blinksPerMinute();
    return perMinute == 0
        ? Double.POSITIVE_INFINITY
        : (60 / perMinute - BLINK_SECONDS) * random.nextExponential();
  }

  private static double bump(double heightUv, double share) {
    return heightUv > 0 && share > 0 && share < 1
        ? heightUv * (0.5 - 0.5 * Math.cos(2 * Math.PI * share))
        : 0;
  }
}

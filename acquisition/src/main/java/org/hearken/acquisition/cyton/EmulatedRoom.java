package org.hearken.acquisition.cyton;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.SoundOutput;
import org.hearken.acquisition.simulation.Subject;

/** A wireless loudspeaker, the subject who hears it, and the microphone trigger in front of it. */
public final class EmulatedRoom implements SoundOutput {
  private static final int FRAMES = Subject.RATE_HZ / CytonWire.RATE_HZ;

  /** The trigger stays high for so many samples after the last loud one. */
  private static final int HOLD = 5;

  private final Subject subject;
  private final Deque<short[]> inFlight = new ArrayDeque<>();
  private volatile AudioSource audio = AudioSource.silence();
  private volatile long position;
  private volatile int delaySamples;
  private volatile double triggerCounts = 3;
  private int held;

  public EmulatedRoom(Subject subject) {
    this.subject = subject;
  }

  /** How late the loudspeaker is, to the nearest sample. */
  public void setDelayMs(double ms) {
    delaySamples = (int) Math.round(ms * CytonWire.RATE_HZ / 1000);
  }

  /** The quietest sound that the trigger hears. Above 0 it hears none. */
  public void setTriggerDbFs(double dbFs) {
    triggerCounts = Short.MAX_VALUE * Math.pow(10, dbFs / 20);
  }

  @Override
  public int rateHz() {
    return Subject.RATE_HZ;
  }

  @Override
  public void start(AudioSource source) {
    audio = source;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public Optional<String> problem() {
    return Optional.empty();
  }

  @Override
  public void close() {
    audio = AudioSource.silence();
  }

  /** Lives through one of the board's samples, and gives its EEG. */
  double nextUv() {
    short[] stereo = new short[2 * FRAMES];
    position = audio.fill(stereo);
    inFlight.add(stereo);
    short[] heard = new short[2 * FRAMES];
    while (inFlight.size() > delaySamples) {
      heard = inFlight.remove();
    }
    short[] left = new short[FRAMES];
    short[] right = new short[FRAMES];
    held = Math.max(0, held - 1);
    for (int i = 0; i < FRAMES; i++) {
      left[i] = heard[2 * i];
      right[i] = heard[2 * i + 1];
      held = Math.max(Math.abs(left[i]), Math.abs(right[i])) > triggerCounts ? HOLD : held;
    }
    double[] eegUv = new double[FRAMES];
    subject.listen(left, right, FRAMES, eegUv);
    return Arrays.stream(eegUv).average().orElse(0);
  }

  boolean triggered() {
    return held > 0;
  }
}

package org.hearken.stimulus;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * The unbroken output stream: silence, and whatever has been cued. It plays nothing of its own
 * accord, so a program that hangs or fails goes quiet. Safe to share between threads.
 */
public final class Playlist {
  private final int rateHz;
  private final SplittableRandom dither = new SplittableRandom(1);
  private final Deque<Cue> cues = new ArrayDeque<>();
  private long position;
  private long silentFrom;
  private long fadedBy = Long.MAX_VALUE;
  private boolean muted;

  public Playlist(int rateHz) {
    this.rateHz = rateHz;
  }

  /** The frames handed out so far. */
  public synchronized long position() {
    return position;
  }

  /** The frame at which the last sound ends. */
  public synchronized long silentFrom() {
    return silentFrom;
  }

  /** Places a sound at this frame, or as soon after as is free. While muted it is cancelled. */
  public synchronized Cue cue(Sound sound, long frame) {
    Cue cue = new Cue(sound, Math.max(frame, Math.max(position, silentFrom)));
    if (muted) {
      cue.cancel();
    } else {
      cues.add(cue);
      silentFrom = cue.endFrame();
    }
    return cue;
  }

  /** Ends the sound and takes no more until {@link #unmute}. */
  public synchronized void mute() {
    muted = true;
    withdraw();
  }

  public synchronized void unmute() {
    muted = false;
  }

  /**
   * Cancels what has not begun. A burst under way finishes; a long sound fades, without a click.
   */
  public synchronized void withdraw() {
    while (!cues.isEmpty() && cues.getLast().startFrame() >= position) {
      cues.removeLast().cancel();
    }
    if (cues.isEmpty()) {
      silentFrom = Math.min(silentFrom, position);
      return;
    }
    if (cues.getFirst().endFrame() - position > rateHz / 10) {
      fadedBy = Math.min(fadedBy, position + fadeFrames());
    }
    silentFrom = Math.min(fadedBy, cues.getFirst().endFrame());
  }

  /** Fills the next frames, left first, and returns the new position. */
  public synchronized long fill(short[] stereo) {
    for (int i = 0; i < stereo.length; i += 2, position++) {
      Cue cue = cues.peekFirst();
      if (cue == null || position < cue.startFrame()) {
        stereo[i] = 0;
        stereo[i + 1] = 0;
        continue;
      }
      int frame = (int) (position - cue.startFrame());
      double gain = Math.min(1, (double) (fadedBy - position) / fadeFrames());
      stereo[i] = quantised(gain * cue.sound().left(frame));
      stereo[i + 1] = quantised(gain * cue.sound().right(frame));
      if (position + 1 >= Math.min(cue.endFrame(), fadedBy)) {
        cues.removeFirst();
        fadedBy = Long.MAX_VALUE;
      }
    }
    return position;
  }

  private int fadeFrames() {
    return rateHz / 100;
  }

  /**
   * Quiet sounds are a count or less, and would be distorted or vanish without dither. Silence gets
   * none, so that nothing at all leaves between sounds.
   */
  private short quantised(double sample) {
    if (sample == 0) {
      return 0;
    }
    double counts = sample * Short.MAX_VALUE + dither.nextDouble() - dither.nextDouble();
    return (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(counts)));
  }
}

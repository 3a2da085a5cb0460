package org.hearken.stimulus;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The unbroken output stream: silence, and whatever has been cued. It plays nothing of its own
 * accord, so a program that hangs or fails goes quiet. Safe to share between threads.
 */
public final class Playlist {
  private final int rateHz;
  private final SplittableRandom dither = new SplittableRandom(1);
  private final Deque<Cue> cues = new ArrayDeque<>();
  private final Masker masker;
  private final int[] sent;
  private long position;
  private long silentFrom;
  private long fadedBy = Long.MAX_VALUE;
  private boolean muted;

  public Playlist(int rateHz) {
    this.rateHz = rateHz;
    masker = new Masker(rateHz);
    sent = new int[8 * rateHz];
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
    masker.want(null, 0);
    while (!cues.isEmpty() && cues.getLast().startFrame() >= position) {
      cues.removeLast().cancel();
    }
    if (cues.isEmpty()) {
      silentFrom = Math.min(silentFrom, position);
      return;
    }
    if (cues.getFirst().endFrame() - position > rateHz / 10) {
      fadedBy = Math.min(fadedBy, position + fadeFrames());
      cues.getFirst().fade();
    }
    silentFrom = Math.min(fadedBy, cues.getFirst().endFrame());
  }

  /** Keeps this noise going for the next half second, or ends the noise if it is null. */
  public synchronized void mask(@Nullable Sound noise) {
    masker.want(muted ? null : noise, position + rateHz / 2);
  }

  /** The two outputs added, in counts, for frames of the last eight seconds. */
  public synchronized double[] sent(long from, long to) {
    double[] sum = new double[(int) (to - from)];
    Arrays.setAll(sum, i -> sent[(int) ((from + i) % sent.length)]);
    return sum;
  }

  /** Fills the next frames, left first, and returns the new position. */
  public synchronized long fill(short[] stereo) {
    for (int i = 0; i < stereo.length; i += 2, position++) {
      if (masker.advance(position)) {
        silentFrom = Math.max(silentFrom, position);
      }
      double left = masker.left();
      double right = masker.right();
      Cue cue = cues.peekFirst();
      if (cue != null && position >= cue.startFrame()) {
        int frame = (int) (position - cue.startFrame());
        double gain = Math.min(1, (double) (fadedBy - position) / fadeFrames());
        left += gain * cue.sound().left(frame);
        right += gain * cue.sound().right(frame);
        if (position + 1 >= Math.min(cue.endFrame(), fadedBy)) {
          cues.removeFirst();
          fadedBy = Long.MAX_VALUE;
        }
      }
      stereo[i] = quantised(left);
      stereo[i + 1] = quantised(right);
      sent[(int) (position % sent.length)] = stereo[i] + stereo[i + 1];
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

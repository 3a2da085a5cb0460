package org.hearken.acquisition.cc3200;

/**
 * Decides how many datagrams answer each of the board's, to hold its queue at the watermark: any
 * lower risks a break in the sound, and any higher delays Stop.
 *
 * <p>One for one fills an empty queue to the watermark by itself. Loss drains it, so what is known
 * to be lost is made up, and the loop-back's delay settles the rest.
 */
final class Pacer {
  private static final int TARGET = Cc3200Wire.WATERMARK_DATAGRAMS + 1;
  private static final int LARGEST_CORRECTION = 16;

  /** After a longer loss the board may have run dry and refilled, and then nothing is owed. */
  private static final int LONGEST_LOSS_MADE_UP = 8;

  private int owed;
  private long lastNanos;
  private boolean heard;
  private int rushAnswered = -1;

  synchronized int answersTo(long arrivalNanos, double periodNanos) {
    double periods = heard ? (arrivalNanos - lastNanos) / periodNanos : 1;
    heard = true;
    lastNanos = arrivalNanos;
    if (periods > Cc3200Wire.WATERMARK_DATAGRAMS) {
      owed = 0;
      rushAnswered = 0;
    } else if (periods > 0.5) {
      rushAnswered = -1;
    }
    // A stall's backlog finds the board empty. Answering all of it would overfill the ring.
    if (rushAnswered >= 0 && ++rushAnswered > Cc3200Wire.WATERMARK_DATAGRAMS) {
      return 0;
    }
    int correction = Integer.signum(owed);
    owed -= correction;
    return 1 + correction;
  }

  synchronized void lost(int datagrams) {
    if (datagrams <= LONGEST_LOSS_MADE_UP) {
      owed += datagrams;
    }
  }

  synchronized void measuredDelay(long frames) {
    long shortfall = TARGET - Math.round((double) frames / Cc3200Wire.DATAGRAM_FRAMES);
    owed = (int) Math.max(-LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, shortfall));
  }
}

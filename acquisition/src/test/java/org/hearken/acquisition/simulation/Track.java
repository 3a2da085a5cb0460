package org.hearken.acquisition.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Stereo audio for a test to play to a subject: tone bursts over triangular dither. */
final class Track {
  static final int RATE = 16_000;

  private final double[][] ears;
  private final Random random = new Random(7);

  Track(double seconds) {
    ears = new double[2][(int) (seconds * RATE) / 128 * 128];
  }

  /** Adds a 10-60-10 ms burst; a negative polarity turns it over. */
  Track burst(Side side, int frame, double hz, double dbHl, int polarity) {
    double amplitude = polarity * 32_767 * Math.pow(10, (dbHl - 100) / 20);
    for (int i = 0; i < 1280; i++) {
      double rise = Math.sin(Math.PI / 2 * Math.min(1, Math.min(i, 1280 - i) / 160.0));
      samples(side)[frame + i] += amplitude * rise * rise * Math.sin(2 * Math.PI * hz * i / RATE);
    }
    return this;
  }

  double[] samples(Side side) {
    return ears[side == Side.LEFT ? 0 : 1];
  }

  List<HeardSound> settledSounds(Side side) {
    List<HeardSound> sounds = new ArrayList<>();
    Hearing hearing = new Hearing(side, sounds::add);
    for (int at = 0; at < ears[0].length; at += 128) {
      hearing.accept(block(side, at), 128);
    }
    return sounds.stream().filter(HeardSound::settled).toList();
  }

  double[] playTo(Subject subject) {
    double[] eeg = new double[ears[0].length];
    double[] block = new double[128];
    for (int at = 0; at < eeg.length; at += 128) {
      subject.listen(block(Side.LEFT, at), block(Side.RIGHT, at), 128, block);
      System.arraycopy(block, 0, eeg, at, 128);
    }
    return eeg;
  }

  /** One Fourier coefficient, as the amplitude of a sine. */
  static double amplitudeAt(double[] signal, double hz) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < signal.length; i++) {
      x += signal[i] * Math.cos(2 * Math.PI * hz * i / RATE);
      y += signal[i] * Math.sin(2 * Math.PI * hz * i / RATE);
    }
    return 2 * Math.hypot(x, y) / signal.length;
  }

  static double rms(double[] signal) {
    return Math.sqrt(Arrays.stream(signal).map(v -> v * v).sum() / signal.length);
  }

  private short[] block(Side side, int at) {
    short[] pcm = new short[128];
    for (int i = 0; i < pcm.length; i++) {
      long dithered = Math.round(samples(side)[at + i] + random.nextFloat() - random.nextFloat());
      pcm[i] = (short) Math.max(-32_768, Math.min(32_767, dithered));
    }
    return pcm;
  }
}

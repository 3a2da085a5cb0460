package org.hearken.analysis;

import java.util.function.DoubleConsumer;

/**
 * Keeps one sample in {@code factor}, each a triangular mean centred on it.
 *
 * <p>This costs two additions a sample, and its double zeros lie on exactly the frequencies that
 * would fold onto the EEG: at an output rate of 2 kHz, what lands below 30 Hz is over 60 dB down.
 */
public final class Decimator {
  private final int factor;
  private final DoubleConsumer sink;
  private int filled;
  private double sum;
  private double sumOfSums;
  private double risingHalf;

  public Decimator(int factor, DoubleConsumer sink) {
    this.factor = factor;
    this.sink = sink;
  }

  public void accept(double[] samples, int count) {
    int at = 0;
    while (at < count) {
      int end = Math.min(count, at + factor - filled);
      filled += end - at;
      double plain = sum;
      double falling = sumOfSums;
      for (; at < end; at++) {
        plain += samples[at];
        falling += plain;
      }
      sum = plain;
      sumOfSums = falling;
      if (filled == factor) {
        emit();
      }
    }
  }

  private void emit() {
    sink.accept((risingHalf + sumOfSums) / ((double) factor * factor));
    risingHalf = factor * sum - sumOfSums;
    filled = 0;
    sum = 0;
    sumOfSums = 0;
  }
}

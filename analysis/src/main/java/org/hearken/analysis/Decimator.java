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
  private double[] kept = new double[0];
  private int keptCount;
  private int filled;
  private double sum;
  private double sumOfSums;
  private double risingHalf;

  public Decimator(int factor, DoubleConsumer sink) {
    this.factor = factor;
    this.sink = sink;
  }

  public void accept(double[] samples, int count) {
    if (kept.length <= count / factor) {
      kept = new double[count / factor + 1];
    }
    keptCount = 0;
    int at = 0;
    while (at < count) {
      if (filled == 0 && count - at >= 3 * factor) {
        addThree(samples, at);
        at += 3 * factor;
      } else {
        int end = Math.min(count, at + factor - filled);
        add(samples, at, end);
        at = end;
      }
    }
    // Apart from the sums, or the compiler would copy the sink into each of their three places.
    for (int i = 0; i < keptCount; i++) {
      sink.accept(kept[i]);
    }
  }

  private void add(double[] samples, int from, int to) {
    for (int i = from; i < to; i++) {
      sum += samples[i];
      sumOfSums += sum;
    }
    filled += to - from;
    if (filled == factor) {
      emit(sum, sumOfSums);
      filled = 0;
      sum = 0;
      sumOfSums = 0;
    }
  }

  /**
   * Three whole groups side by side, because each addition to a sum must wait for the one before.
   */
  private void addThree(double[] samples, int from) {
    double first = 0;
    double second = 0;
    double third = 0;
    double ofFirst = 0;
    double ofSecond = 0;
    double ofThird = 0;
    for (int i = from; i < from + factor; i++) {
      first += samples[i];
      second += samples[i + factor];
      third += samples[i + 2 * factor];
      ofFirst += first;
      ofSecond += second;
      ofThird += third;
    }
    emit(first, ofFirst);
    emit(second, ofSecond);
    emit(third, ofThird);
  }

  private void emit(double plain, double falling) {
    kept[keptCount++] = (risingHalf + falling) / ((double) factor * factor);
    risingHalf = factor * plain - falling;
  }
}

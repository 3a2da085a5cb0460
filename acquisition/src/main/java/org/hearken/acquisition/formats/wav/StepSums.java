package org.hearken.acquisition.formats.wav;

/** The sums and the sums of squares of a track's next few steps, with full scale as 1. */
final class StepSums {
  private final int stepFrames;
  private final double[] plain;
  private final double[] squared;
  private final double[] scratch;
  private int count;

  StepSums(int stepFrames, int room) {
    this.stepFrames = stepFrames;
    plain = new double[room];
    squared = new double[room];
    scratch = new double[room * stepFrames];
  }

  int stepFrames() {
    return stepFrames;
  }

  int room() {
    return plain.length;
  }

  int count() {
    return count;
  }

  double plain(int step) {
    return plain[step];
  }

  double squared(int step) {
    return squared[step];
  }

  /** Where samples wait for {@link #ofScratch}. */
  double[] scratch() {
    return scratch;
  }

  void ofScratch(int steps) {
    for (count = 0; count < steps; count++) {
      addScratch(count * stepFrames);
    }
  }

  /** Interleaved 16-bit samples are summed as they are, which takes half the time. */
  void ofStereo(short[] words, int channel, int steps) {
    for (count = 0; count < steps; count++) {
      addStereo(words, 2 * count * stepFrames + channel);
    }
  }

  private void addScratch(int from) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < from + stepFrames; i++) {
      sum += scratch[i];
      squares += scratch[i] * scratch[i];
    }
    plain[count] = sum;
    squared[count] = squares;
  }

  private void addStereo(short[] words, int from) {
    long sum = 0;
    long squares = 0;
    for (int i = 0; i < stepFrames; i++) {
      long word = words[from + 2 * i];
      sum += word;
      squares += word * word;
    }
    plain[count] = sum * 0x1p-15;
    squared[count] = squares * 0x1p-30;
  }
}

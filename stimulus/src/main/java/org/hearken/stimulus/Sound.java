package org.hearken.stimulus;

import java.util.Arrays;

/** Samples for the two outputs, with full scale as 1. Either may be silent. */
public final class Sound {
  private final float[] left;
  private final float[] right;

  private Sound(float[] left, float[] right) {
    this.left = left;
    this.right = right;
  }

  public static Sound in(Ear ear, float[] samples) {
    float[] silence = new float[samples.length];
    return ear == Ear.LEFT
        ? new Sound(samples.clone(), silence)
        : new Sound(silence, samples.clone());
  }

  public static Sound inBoth(float[] samples) {
    float[] copy = samples.clone();
    return new Sound(copy, copy);
  }

  public int frames() {
    return left.length;
  }

  /** The same sound in the opposite polarity. */
  public Sound inverted() {
    return new Sound(negated(left), negated(right));
  }

  /** The two outputs added, in converter counts: what a loop-back at unity gain returns. */
  public double[] sumInCounts() {
    double[] sum = new double[frames()];
    Arrays.setAll(sum, i -> ((double) left[i] + right[i]) * Short.MAX_VALUE);
    return sum;
  }

  /** The right output alone, in converter counts. */
  public double[] rightInCounts() {
    double[] counts = new double[frames()];
    Arrays.setAll(counts, i -> (double) right[i] * Short.MAX_VALUE);
    return counts;
  }

  /** All of this sound on the left output, and a tag on the right. */
  public Sound tagged(float[] tag) {
    float[] mono = new float[Math.max(frames(), tag.length)];
    for (int i = 0; i < frames(); i++) {
      mono[i] = left[i] + right[i];
    }
    return new Sound(mono, Arrays.copyOf(tag, mono.length));
  }

  float left(int frame) {
    return left[frame];
  }

  float right(int frame) {
    return right[frame];
  }

  private static float[] negated(float[] samples) {
    float[] negated = new float[samples.length];
    for (int i = 0; i < samples.length; i++) {
      negated[i] = -samples[i];
    }
    return negated;
  }
}

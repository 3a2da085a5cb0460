package org.hearken.stimulus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Samples for the two outputs, with full scale as 1. Either may be silent. It is a train of events,
 * each of which may evoke a response; most have only one.
 */
public final class Sound {
  private final float[] left;
  private final float[] right;

  private final List<Integer> events;

  private Sound(float[] left, float[] right) {
    this(left, right, List.of(0));
  }

  private Sound(float[] left, float[] right, List<Integer> events) {
    this.events = events;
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

  /** The frames at which its events begin, from 0. */
  public List<Integer> events() {
    return events;
  }

  /**
   * This sound so many times, in alternating polarity, which cancels its crosstalk in an average.
   *
   * @throws SoundRefusedException if they would overlap, and so be louder than was checked
   */
  public Sound train(int count, double intervalFrames) {
    if (count == 1) {
      return this;
    }
    if (frames() > intervalFrames) {
      throw SoundRefusedException.of("overlapping");
    }
    List<Integer> onsets =
        IntStream.range(0, count).mapToObj(i -> (int) Math.round(i * intervalFrames)).toList();
    int length = onsets.get(count - 1) + frames();
    Sound train = new Sound(new float[length], new float[length], onsets);
    Sound inverted = inverted();
    for (int i = 0; i < count; i++) {
      Sound event = i % 2 == 0 ? this : inverted;
      System.arraycopy(event.left, 0, train.left, onsets.get(i), frames());
      System.arraycopy(event.right, 0, train.right, onsets.get(i), frames());
    }
    return train;
  }

  /** The same sound in the opposite polarity. */
  public Sound inverted() {
    return new Sound(negated(left), negated(right), events);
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
    return new Sound(mono, Arrays.copyOf(tag, mono.length), events);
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

package org.hearken.acquisition.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A person's recorded EEG, looped from a random start. */
final class RecordedEeg implements OngoingEeg {
  private final double[] samplesUv;
  private final double recordedHz;
  private final double slopeUv;
  private final double offsetUv;
  private double position;

  RecordedEeg(double[] samplesUv, double recordedHz, SplittableRandom random) {
    this.samplesUv = samplesUv;
    this.recordedHz = recordedHz;
    // Without its drift the recording ends where it began, so the loop has no step.
    int last = samplesUv.length - 1;
    slopeUv = (samplesUv[last] - samplesUv[0]) / last;
    offsetUv = Arrays.stream(samplesUv).sum() / samplesUv.length - slopeUv * last / 2;
    position = random.nextInt(samplesUv.length);
  }

  @Override
  public void fill(double[] uv, int count, int rateHz) {
    double step = recordedHz / rateHz;
    for (int i = 0; i < count; i++) {
      // Catmull-Rom, which passes through the samples and keeps the upper EEG bands.
      int at = (int) position;
      double t = position - at;
      double a = sample(at - 1);
      double b = sample(at);
      double c = sample(at + 1);
      double d = sample(at + 2);
      uv[i] = b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
      position += step;
      if (position >= samplesUv.length) {
        position -= samplesUv.length;
      }
    }
  }

  private double sample(int index) {
    int at =
        index >= 0 && index < samplesUv.length ? index : Math.floorMod(index, samplesUv.length);
    return samplesUv[at] - slopeUv * at - offsetUv;
  }
}

package org.hearken.acquisition.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisturbedSubjectTest {
  @Test
  void mainsHasItsRmsAtItsFrequency() {
    double[] eeg = disturb(new Track(2), new Interference(20, 60, 0, 0, 0));
    assertThat(Track.rms(eeg)).isCloseTo(20, within(0.01));
    assertThat(Track.amplitudeAt(eeg, 60)).isCloseTo(28.28, within(0.01));
  }

  @Test
  void pulsesComeSixtyOneTimesASecond() {
    double[] eeg = disturb(new Track(2), new Interference(0, 50, 30, 0, 0));
    assertThat(risesThrough(eeg, 15)).isEqualTo(122);
    assertThat(Arrays.stream(eeg).max().orElseThrow()).isCloseTo(30, within(0.1));
  }

  @Test
  void crosstalkFollowsTheSoundAndItsPolarity() {
    Track track =
        new Track(1).burst(Side.LEFT, 0, 1000, 80, 1).burst(Side.RIGHT, 8000, 1000, 80, -1);
    double[] eeg = disturb(track, new Interference(0, 50, 0, 50, 0));
    assertThat(eeg[644]).isCloseTo(5, within(0.01));
    assertThat(eeg[8644]).isCloseTo(-5, within(0.01));
  }

  @Test
  void blinksComeAtTheirRateAndPassTheAdultRejectionLimit() {
    assertThat(risesThrough(disturb(new Track(120), new Interference(0, 50, 0, 0, 60)), 100))
        .isBetween(100L, 140L);
  }

  @Test
  void noneAddsNothing() {
    assertThat(Track.rms(disturb(new Track(1).burst(Side.LEFT, 0, 1000, 80, 1), Interference.NONE)))
        .isZero();
  }

  private static double[] disturb(Track track, Interference interference) {
    Subject flat = (left, right, frames, eegUv) -> Arrays.fill(eegUv, 0);
    return track.playTo(new DisturbedSubject(flat, interference, 1));
  }

  private static long risesThrough(double[] eeg, double uv) {
    return IntStream.range(1, eeg.length).filter(i -> eeg[i - 1] < uv && eeg[i] >= uv).count();
  }
}

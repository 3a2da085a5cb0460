package org.hearken.acquisition.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HearingTest {
  private static final int[] FREQUENCIES = {
    250, 500, 750, 1000, 1234, 2000, 3000, 4000, 6000, 7000
  };
  private static final int SPACING = 6037;

  /** At 0 dB HL the dither alone leaves a standard deviation of 0.55 dB in an 80 ms burst. */
  @ParameterizedTest
  @CsvSource({
    "0, 2, 12",
    "10, 1, 4",
    "20, 1, 1.5",
    "30, 0.6, 1.2",
    "40, 0.3, 0.4",
    "60, 0.1, 0.3",
    "100, 0.1, 0.3"
  })
  void measuresEveryBurst(double dbHl, double worstDb, double worstMs) {
    int bursts = 40;
    Track track = new Track(16);
    for (int i = 0; i < bursts; i++) {
      track.burst(Side.LEFT, (i + 1) * SPACING, FREQUENCIES[i / 4], dbHl, i % 2 * 2 - 1);
    }
    List<HeardSound> sounds = track.settledSounds(Side.LEFT);
    assertThat(sounds).hasSize(bursts);
    double[] errorsDb = sounds.stream().mapToDouble(s -> s.dbHl() - dbHl).toArray();
    for (int i = 0; i < bursts; i++) {
      HeardSound sound = sounds.get(i);
      assertThat(sound.hz()).isCloseTo(FREQUENCIES[i / 4], within(5.0));
      assertThat(sound.dbHl()).isCloseTo(dbHl, within(worstDb));
      assertThat(sound.onsetSeconds() * 1000).isCloseTo((i + 1) * SPACING / 16.0, within(worstMs));
    }
    assertThat(Track.rms(errorsDb)).isLessThan(1);
  }

  @Test
  void ditherIsNoSound() {
    assertThat(new Track(120).settledSounds(Side.RIGHT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 20, true",
    "1000, 70, true",
    "1000, 20, false",
    "1030, 70, false",
    "1030, 20, false"
  })
  void aBurstWithAPieceMissingIsOneSound(double hz, double dbHl, boolean leavesSilence) {
    Track track = new Track(1).burst(Side.RIGHT, 4000, hz, dbHl, 1);
    double[] samples = track.samples(Side.RIGHT);
    if (leavesSilence) {
      Arrays.fill(samples, 4512, 4768, 0);
    } else {
      System.arraycopy(samples, 4768, samples, 4512, 2000);
    }
    List<HeardSound> sounds = track.settledSounds(Side.RIGHT);
    assertThat(sounds).hasSize(1);
    assertThat(sounds.get(0).dbHl()).isCloseTo(dbHl, within(1.0));
    assertThat(sounds.get(0).onsetSeconds()).isCloseTo(0.25, within(0.0015));
  }

  @Test
  void aSteadyToneHasOneOnset() {
    Track track = new Track(3);
    for (int i = 8000; i < 40_000; i++) {
      track.samples(Side.LEFT)[i] = 327.67 * Math.sin(2 * Math.PI * i / 16);
    }
    List<HeardSound> sounds = track.settledSounds(Side.LEFT);
    assertThat(sounds).hasSize(1);
    assertThat(sounds.get(0).dbHl()).isCloseTo(60, within(0.1));
    assertThat(sounds.get(0).onsetSeconds()).isCloseTo(0.5, within(0.0006));
  }

  @Test
  void aFaintChirpIsOneSoundNoLouderThanItself() {
    Track track = new Track(1);
    for (int i = 0; i < 1024; i++) {
      double t = i / 16_000.0;
      track.samples(Side.LEFT)[4000 + i] = 16.4 * Math.sin(2 * Math.PI * (500 + 30_000 * t) * t);
    }
    List<HeardSound> sounds = track.settledSounds(Side.LEFT);
    assertThat(sounds).hasSize(1);
    assertThat(sounds.get(0).dbHl()).isBetween(15.0, 34.5);
  }
}

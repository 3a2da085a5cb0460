package org.hearken.acquisition.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedPatientTest {
  private static final int SPACING = 11_213;
  private static final Audiogram SLOPING =
      Audiogram.of(Map.of(500, 20.0, 2000, 60.0), Map.of(1000, 90.0));

  @Test
  void aLoudSoundEvokesAnAdultComplex() {
    double[] average = average(Side.RIGHT, 500, 90);
    int p1 = extreme(average, 30, 90, 1);
    int n1 = extreme(average, 70, 200, -1);
    int p2 = extreme(average, 130, 350, 1);
    assertThat(p1).isBetween(50, 70);
    assertThat(n1).isBetween(100, 125);
    assertThat(p2).isBetween(170, 210);
    assertThat(average[p2] - average[n1]).isCloseTo(11.5, within(1.0));
  }

  @Test
  void theResponseGrowsAndQuickensAboveTheInterpolatedThreshold() {
    // The right ear's threshold at 1 kHz is 40 dB HL, halfway in octaves from 500 Hz to 2 kHz.
    double[] near = average(Side.RIGHT, 1000, 50);
    double[] far = average(Side.RIGHT, 1000, 80);
    // (1 - exp(-10 / 22.3)) / (1 - exp(-40 / 22.3)), with the same variation in both.
    assertThat(size(near) / size(far)).isCloseTo(0.433, within(0.01));
    assertThat(extreme(near, 70, 200, -1)).isGreaterThan(extreme(far, 70, 200, -1) + 10);
  }

  @ParameterizedTest
  @CsvSource({
    "LEFT, 500, 70",
    "RIGHT, 1000, 40",
    "RIGHT, 500, 20",
    "RIGHT, 4000, 55",
    "RIGHT, 250, 15"
  })
  void nothingComesAtOrBelowThatEarsThreshold(Side side, int hz, double dbHl) {
    assertThat(Track.rms(average(side, hz, dbHl))).isZero();
  }

  @Test
  void aSoundInBothEarsEvokesOneResponse() {
    Track one = new Track(1).burst(Side.RIGHT, 1000, 500, 95, 1);
    Track both =
        new Track(1).burst(Side.RIGHT, 1000, 500, 95, 1).burst(Side.LEFT, 1000, 500, 95, 1);
    assertThat(Track.rms(both.playTo(quietPatient())))
        .isPositive()
        .isCloseTo(Track.rms(one.playTo(quietPatient())), within(0.01));
  }

  @Test
  void theBackgroundIsSmoothAndAveragesAway() {
    double[] eeg = new Track(121).playTo(new SimulatedPatient(SLOPING, 3));
    assertThat(Track.rms(eeg)).isCloseTo(10, within(1.0));
    double[] steps = IntStream.range(1, eeg.length).mapToDouble(i -> eeg[i] - eeg[i - 1]).toArray();
    assertThat(Track.rms(steps)).isLessThan(0.1);
    double squares = 0;
    for (int sweep = 0; sweep < 120; sweep++) {
      int onset = sweep * 16_000 + 3200;
      double baseline = Arrays.stream(eeg, onset - 3200, onset).sum() / 3200;
      squares +=
          Arrays.stream(eeg, onset, onset + 8000).map(v -> (v - baseline) * (v - baseline)).sum()
              / 8000;
    }
    assertThat(Math.sqrt(squares / 120 / 120)).isBetween(0.8, 1.3);
  }

  @Test
  void theBackgroundFallsWithFrequencyButForAlpha() {
    double[] eeg = new Track(40).playTo(new SimulatedPatient(SLOPING, 3));
    assertThat(power(eeg, 2)).isGreaterThan(1.5 * power(eeg, 6));
    assertThat(power(eeg, 10)).isGreaterThan(1.5 * power(eeg, 6));
    assertThat(power(eeg, 6)).isGreaterThan(2 * power(eeg, 25));
  }

  @Test
  void theSeedDecidesTheEeg() {
    double[] first = new Track(0.1).playTo(new SimulatedPatient(SLOPING, 1));
    assertThat(new Track(0.1).playTo(new SimulatedPatient(SLOPING, 1))).isEqualTo(first);
    assertThat(new Track(0.1).playTo(new SimulatedPatient(SLOPING, 2))).isNotEqualTo(first);
  }

  @Test
  void anImpossibleAudiogramIsRefused() {
    assertThatThrownBy(() -> Audiogram.of(Map.of(), Map.of(1000, 0.0)))
        .hasMessageContaining("right ear");
    assertThatThrownBy(() -> Audiogram.flat(0, Double.NaN)).hasMessageContaining("left ear");
  }

  private static Subject quietPatient() {
    return new SimulatedPatient(SLOPING, 12, 0, 1);
  }

  /** The mean of 20 sweeps with no background, one value a millisecond from the onset. */
  private static double[] average(Side side, int hz, double dbHl) {
    Track track = new Track(15);
    for (int i = 1; i <= 20; i++) {
      track.burst(side, i * SPACING, hz, dbHl, i % 2 * 2 - 1);
    }
    double[] eeg = track.playTo(quietPatient());
    double[] average = new double[500];
    Arrays.setAll(
        average,
        ms -> IntStream.rangeClosed(1, 20).mapToDouble(i -> eeg[i * SPACING + 16 * ms]).sum() / 20);
    return average;
  }

  private static double size(double[] average) {
    return average[extreme(average, 130, 350, 1)] - average[extreme(average, 70, 200, -1)];
  }

  private static int extreme(double[] average, int fromMs, int toMs, int sign) {
    return IntStream.range(fromMs, toMs)
        .boxed()
        .max(Comparator.comparingDouble(ms -> sign * average[ms]))
        .orElseThrow();
  }

  private static double power(double[] eeg, double hz) {
    return IntStream.range(0, eeg.length / 16_000)
        .mapToDouble(
            s -> Track.amplitudeAt(Arrays.copyOfRange(eeg, s * 16_000, (s + 1) * 16_000), hz))
        .map(amplitude -> amplitude * amplitude)
        .sum();
  }
}

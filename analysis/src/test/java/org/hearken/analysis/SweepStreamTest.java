package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearken.analysis.Signals.ADULT;
import static org.hearken.analysis.Signals.NO_RAIL;
import static org.hearken.analysis.Signals.fates;
import static org.hearken.analysis.Signals.noise;
import static org.hearken.analysis.Signals.outcomes;
import static org.hearken.analysis.Signals.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepStreamTest {
  private final List<SweepOutcome> told = new ArrayList<>();
  private final SweepStream stream = new SweepStream(250, ADULT, -400, 400, told::add);

  @ParameterizedTest
  @ValueSource(doubles = {60, 250, 256, 499.7, 16000, 44100})
  void outcomesDependOnNeitherBlockSizeNorWhenOnsetsAreTold(double rateHz) {
    double[] uv = noise(rateHz, 40, 5);
    uv[(int) (7 * rateHz)] = Double.NaN;
    Arrays.fill(uv, (int) (20.53 * rateHz), (int) (22 * rateHz), 0);
    double[] onsets = DoubleStream.iterate(0.1, t -> t < 41, t -> t + 0.0973).toArray();
    List<String> whole = bits(outcomes(rateHz, uv, onsets));
    assertThat(fates(outcomes(rateHz, uv, onsets))).contains("ok", "EDGE", "GAP", "FLAT");

    assertThat(bits(inBlocks(rateHz, uv, onsets, 1, 0))).isEqualTo(whole);
    assertThat(bits(inBlocks(rateHz, uv, onsets, 37, 10.5))).isEqualTo(whole);
    assertThat(bits(inBlocks(rateHz, uv, onsets, (int) rateHz + 1, -3))).isEqualTo(whole);
  }

  @Test
  void outcomesKeepTheOrderToldEvenAgainstTime() {
    stream.onset(50, 0);
    stream.drop(20, 1, DropReason.SOUND_DAMAGED);
    stream.onset(2, 2);
    stream.onset(Double.NaN, 3);
    play(stream, noise(250, 60, 5));
    assertThat(told).extracting(SweepOutcome::condition).containsExactly(0, 1, 2, 3);
    assertThat(fates(told)).containsExactly("ok", "SOUND_DAMAGED", "ok", "ONSET_UNKNOWN");
  }

  @Test
  void sweepComesSoonAfterItsLastSample() {
    stream.onset(1, 0);
    stream.accept(noise(250, 2, 5), 405);
    assertThat(fates(told)).containsExactly("ok");
  }

  @Test
  void sweepsMustLieWithinTheRecording() {
    play(stream, noise(250, 4, 5), -1e300, 0.199, 0.2, 3.5, 3.501, NO_RAIL);
    assertThat(fates(told)).containsExactly("EDGE", "EDGE", "ok", "ok", "EDGE", "EDGE");
  }

  @Test
  void forgottenSamplesAreNotReplacedByNewerOnes() {
    stream.accept(noise(250, 60, 5), 15_000);
    stream.onset(5, 0);
    assertThat(fates(told)).containsExactly("GAP");
  }

  @Test
  void gapDropsTheSweepsWithinTheFiltersReach() {
    stream.gap(5, 5.2);
    stream.gap(5.05, 5.1);
    play(stream, noise(250, 10, 5), 4.35, 4.45, 5, 5.45, 5.55);
    assertThat(fates(told)).containsExactly("ok", "GAP", "GAP", "GAP", "ok");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE})
  void impossibleSampleIsAGapAndSpoilsNothingLater(double value) {
    double[] uv = Arrays.stream(noise(250, 10, 5)).map(v -> v + 50_000).toArray();
    uv[0] = value;
    uv[1250] = value;
    assertThat(fates(outcomes(250, uv, 0.2, 1, 5, 6))).containsExactly("GAP", "ok", "GAP", "ok");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, 100})
  void blinkOfEitherSignIsRejected(double blinkUv) {
    double[] uv = noise(250, 10, 5);
    Arrays.setAll(uv, i -> uv[i] + blinkUv * Signals.bump(i * 4, 5300, 50));
    assertThat(fates(outcomes(250, uv, 3, 5))).containsExactly("ok", "ARTEFACT");
  }

  @Test
  void railsPlateausAndDeadStretchesAreFaults() {
    double[] uv = noise(250, 12, 5);
    uv[510] = 400 * 32767.0 / 32768;
    Arrays.fill(uv, 1010, 1020, -25);
    Arrays.fill(uv, 1510, 1550, 0);
    play(stream, uv, 2, 4, 6, 8);
    assertThat(fates(told)).containsExactly("CLIPPED", "CLIPPED", "FLAT", "ok");
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 16000})
  void oneCountOfNoiseIsALiveAmplifier(double rateHz) {
    double[] uv = Arrays.stream(noise(rateHz, 102, 1)).map(v -> Math.rint(v) * 0.2).toArray();
    double[] onsets = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
    assertThat(fates(outcomes(rateHz, uv, onsets))).hasSize(100).containsOnly("ok");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 59, Double.NaN, Double.POSITIVE_INFINITY})
  void uselessRateIsRefused(double rateHz) {
    assertThatThrownBy(() -> outcomes(rateHz, new double[0])).hasMessageContaining("sample rate");
  }

  private static List<SweepOutcome> inBlocks(
      double rateHz, double[] uv, double[] onsets, int block, double lateSeconds) {
    List<SweepOutcome> outcomes = new ArrayList<>();
    SweepStream stream = new SweepStream(rateHz, ADULT, -NO_RAIL, NO_RAIL, outcomes::add);
    int next = 0;
    for (int at = 0; at < uv.length; at += block) {
      for (; next < onsets.length && onsets[next] + lateSeconds <= at / rateHz; next++) {
        stream.onset(onsets[next], next);
      }
      stream.accept(Arrays.copyOfRange(uv, at, at + block), Math.min(block, uv.length - at));
    }
    for (; next < onsets.length; next++) {
      stream.onset(onsets[next], next);
    }
    stream.finish();
    return outcomes;
  }

  private static List<String> bits(List<SweepOutcome> outcomes) {
    return outcomes.stream()
        .map(
            o ->
                o instanceof Sweep s ? s.condition() + ":" + Arrays.hashCode(s.uv()) : o.toString())
        .toList();
  }
}

package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hearken.analysis.Signals.sine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hearken.analysis.interference.ChannelCheck;
import org.hearken.analysis.interference.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterferenceTest {
  private static final double SECONDS = 40;
  private static final double[] JITTERED = onsets(0.5);
  private static final double[] EVERY_SECOND = onsets(0);

  @ParameterizedTest
  @CsvSource({"128, 50.05, 50", "250, 59.9, 60", "8000, 49.9, 50"})
  void mainsCountsFromFiveMicrovolts(double rateHz, double hz, double named) {
    assertThat(check(rateHz, t -> hum(hz, 4.7, t), JITTERED)).isEmpty();
    Finding.Mains mains = only(Finding.Mains.class, check(rateHz, t -> hum(hz, 5.3, t), JITTERED));
    assertThat(mains.hz()).isEqualTo(named);
    assertThat(mains.rmsUv()).isCloseTo(5.3, within(0.15));
    assertThat(mains.reachesResult()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000})
  void theHarmonicsOfMainsAreNoPulses(double rateHz) {
    only(
        Finding.Mains.class,
        check(rateHz, t -> hum(60, 80, t) + hum(120, 10, t) + hum(180, 20, t) + hum(300, 9, t)));
  }

  @ParameterizedTest
  @CsvSource({
    "250, 61",
    "256, 61",
    "250, 62.5",
    "256, 62.5",
    "500, 62.5",
    "4000, 61",
    "1000, 9.77",
    "4000, 216.7"
  })
  void pulsesAreNamedByTheirRateAndAreNotMains(double rateHz, double hz) {
    Finding.Pulses pulses =
        only(Finding.Pulses.class, check(rateHz, t -> spike(hz, 80, rateHz, t)));
    assertThat(pulses.hz()).isCloseTo(hz, within(0.05));
    assertThat(pulses.pulse().heightUv()).isCloseTo(80, withinPercentage(30));
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 2000})
  void pulsesAndMainsAreToldApartWhenBothArePresent(double rateHz) {
    List<Finding> found = check(rateHz, t -> spike(61, 60, rateHz, t) + hum(60, 20, t));
    assertThat(found)
        .extracting(Finding::kind)
        .containsExactly(Finding.Kind.PULSES, Finding.Kind.MAINS);
    assertThat(((Finding.Pulses) found.get(0)).hz()).isCloseTo(61, within(0.05));
    assertThat(found.get(1).size()).isCloseTo(20, within(0.7));
  }

  @Test
  void pulsesReachTheResultOnlyInBandAndLocked() {
    assertThat(pulsesReach(8, EVERY_SECOND)).isTrue();
    assertThat(pulsesReach(8, JITTERED)).isFalse();
    assertThat(pulsesReach(61, EVERY_SECOND)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"250, 90, 30", "4000, 1000, 30", "4000, 1000, 3"})
  void aToneAtEachOnsetIsCrosstalk(double rateHz, double hz, double peakUv) {
    DoubleUnaryOperator tone = t -> since(t) < 0.05 ? peakUv * sine(hz, since(t)) : 0;
    Finding.Leak leak = only(Finding.Leak.class, check(rateHz, tone, JITTERED));
    assertThat(leak.size()).isCloseTo(peakUv / Math.sqrt(2), withinPercentage(25));
    assertThat(leak.crosstalk().toMs()).isBetween(40, 80);
  }

  @Test
  void aResponseIsNoCrosstalk() {
    assertThat(
            check(
                1000,
                t ->
                    15 * Signals.bump(1000 * since(t), 190, 30)
                        - 20 * Signals.bump(1000 * since(t), 100, 20),
                JITTERED))
        .isEmpty();
  }

  @Test
  void clippingIsFoundWithoutKnownRailsAndCoarseStepsAreNotClipping() {
    double[] uv = Signals.noise(250, SECONDS, 10);
    Finding.Clipping clipping =
        only(
            Finding.Clipping.class,
            check(250, Arrays.stream(uv).map(v -> Math.min(20, v)).toArray()));
    // Two standard deviations leave 2.3 % in one tail.
    assertThat(clipping.share()).isCloseTo(0.023, within(0.005));
    assertThat(clipping.limitUv()).isEqualTo(20);
    assertThat(
            check(
                2000,
                Signals.sampled(
                    2000, SECONDS, t -> 4 * Math.rint(5 * sine(1.3, t) + 3 * sine(0.47, t)))))
        .isEmpty();
  }

  @Test
  void samplesBeyondTheStatedRangeShowThatItIsNoRail() {
    double[] uv = Arrays.stream(Signals.noise(250, SECONDS, 3)).map(Math::rint).toArray();
    ChannelCheck check = new ChannelCheck(250, 0, 100, List.of());
    check.accept(uv, uv.length);
    assertThat(check.finish()).isEmpty();
  }

  @Test
  void aDeadStretchIsFlatButFillerAndPaddingAreNot() {
    double[] uv = Signals.noise(250, SECONDS, 10);
    Arrays.fill(uv, uv.length - 240, uv.length, 0);
    assertThat(check(250, uv)).isEmpty();
    Arrays.fill(uv, 2500, 5000, 0);
    assertThat(only(Finding.Flat.class, check(250, uv)).seconds()).isCloseTo(10, within(0.5));
    ChannelCheck told = new ChannelCheck(250, -400, 400, List.of());
    told.gap(10, 20);
    told.accept(uv, uv.length);
    assertThat(told.finish()).isEmpty();
  }

  @Test
  void restingEegRaisesNothingWholeOrInTheTenSecondsOfALiveCheck() throws IOException {
    Random random = new Random(3);
    for (double[] uv : RestingEeg.people()) {
      assertThat(check(RestingEeg.RATE_HZ, uv, RestingEeg.onsets(random, uv))).isEmpty();
      for (int from = 0; from + 2500 <= uv.length; from += 2500) {
        assertThat(check(RestingEeg.RATE_HZ, Arrays.copyOfRange(uv, from, from + 2500))).isEmpty();
      }
    }
  }

  private static boolean pulsesReach(double hz, double[] onsets) {
    return only(
            Finding.Pulses.class,
            check(1000, t -> 100 * Signals.bump(1000 * (t % (1 / hz)), 8, 1.5), onsets))
        .reachesResult();
  }

  private static <T> T only(Class<T> kind, List<Finding> findings) {
    assertThat(findings).singleElement().isInstanceOf(kind);
    return kind.cast(findings.get(0));
  }

  private static List<Finding> check(double rateHz, DoubleUnaryOperator fault, double... onsets) {
    double[] uv = Signals.noise(rateHz, SECONDS, 4);
    Arrays.setAll(uv, i -> uv[i] + fault.applyAsDouble(i / rateHz));
    return check(rateHz, uv, onsets);
  }

  private static List<Finding> check(double rateHz, double[] uv, double... onsets) {
    ChannelCheck check =
        new ChannelCheck(
            rateHz,
            -Signals.NO_RAIL,
            Signals.NO_RAIL,
            Arrays.stream(onsets).mapToObj(t -> new ChannelCheck.Onset(t, 0)).toList());
    check.accept(uv, uv.length);
    return check.finish();
  }

  private static double hum(double hz, double rmsUv, double t) {
    return rmsUv * Math.sqrt(2) * sine(hz, t);
  }

  /** One sample in each period. */
  private static double spike(double hz, double heightUv, double rateHz, double t) {
    return (t + 1e-7) % (1 / hz) < 1 / rateHz ? heightUv : 0;
  }

  private static double since(double t) {
    int at = Arrays.binarySearch(JITTERED, t);
    int latest = at >= 0 ? at : -at - 2;
    return latest < 0 ? 9 : t - JITTERED[latest];
  }

  private static double[] onsets(double jitterSeconds) {
    Random random = new Random(5);
    return DoubleStream.iterate(
            2, t -> t < SECONDS - 1, t -> t + 1 + jitterSeconds * random.nextDouble())
        .toArray();
  }
}

package org.hearken.app.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Amplifier;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Fixtures;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.app.session.EmulatedBooth;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each measurement through emulator, socket and driver, against what the emulator was given. */
class SelfTestTest {
  private static final LinkFaults ONE_PERCENT = new LinkFaults(0.01, 3, 2, 0);
  private static final BenchSetup SETUP = new BenchSetup(400, 20);

  @ParameterizedTest
  @CsvSource({"30,PASSED", "400,FAILED"})
  void whiteNoiseIsItsDensityTimesTheRootOfTheBand(double nv, TestVerdict verdict)
      throws IOException {
    StepOutcome found = run(TestStep.NOISE, shorted().amplifier(Amplifier.IDEAL.withNoise(nv)));
    assertThat(value(found, Quantity.NOISE_UV))
        .isCloseTo(nv / 1000 * Math.sqrt(30), withinPercentage(12));
    assertThat(found.verdict()).isEqualTo(verdict);
  }

  @Test
  void humIsToldFromNoiseOnALossyLink() throws IOException {
    StepOutcome found =
        run(
            TestStep.NOISE,
            shorted()
                .amplifier(Amplifier.IDEAL.withNoise(30))
                .interference(new Interference(3, 60, 0, 0, 0))
                .faults(ONE_PERCENT));
    assertThat(value(found, Quantity.HUM_UV)).isCloseTo(3, withinPercentage(3));
    assertThat(failed(found)).containsExactly(Quantity.HUM_UV);
  }

  @Test
  void aChannelAtItsRailIsNotQuiet() throws IOException {
    StepOutcome found =
        run(
            TestStep.NOISE,
            Cc3200Emulator.builder((left, right, frames, uv) -> Arrays.fill(uv, 500)));
    assertThat(found.verdict()).isEqualTo(TestVerdict.INCOMPLETE);
    assertThat(found.problem()).contains("rail");
  }

  @ParameterizedTest
  @CsvSource({
    "0.16,300,",
    "0.8,40,",
    "1.3,100,LOW_CUT_HZ",
    "34,300,LOW_CUT_HZ",
    "160,1000,LOW_CUT_HZ",
    "0.3,20,HIGH_CUT_HZ"
  })
  void cutOffsAreFitted(double lowHz, double highHz, @Nullable Quantity failing)
      throws IOException {
    StepOutcome found =
        run(
            TestStep.CUT_OFFS,
            attenuated(Amplifier.IDEAL.withNoise(10).withCutOffs(lowHz, highHz)));
    assertThat(value(found, Quantity.LOW_CUT_HZ)).isCloseTo(lowHz, withinPercentage(5));
    assertThat(value(found, Quantity.HIGH_CUT_HZ)).isCloseTo(highHz, withinPercentage(8));
    assertThat(failed(found)).containsExactlyElementsOf(Stream.ofNullable(failing).toList());
    assertThat(found.advice().toString().contains("AC-coupled")).isEqualTo(lowHz > 1);
  }

  /**
   * Unfiltered, the attenuator puts the mode probe into the EEG as the Impedance position would.
   */
  @Test
  void anUnfilteredMarkerWiredUnitHasNoCornerInReach() throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.markerWired(attenuated(Amplifier.IDEAL).faults(ONE_PERCENT))) {
      StepOutcome found = run(TestStep.CUT_OFFS, unit);
      assertThat(found.checks())
          .extracting(Check::text)
          .startsWith("below 0.01 Hz", "above 2000 Hz");
      assertThat(found.verdict()).isEqualTo(TestVerdict.PASSED);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,2000,", "0.8,2000,GAIN", "1,500,NONLINEARITY_PERCENT"})
  void gainAndCompressionAreMeasuredOnALossyLink(
      double gain, double saturationUv, @Nullable Quantity failing) throws IOException {
    StepOutcome found =
        run(
            TestStep.LINEARITY,
            attenuated(Amplifier.IDEAL.withGain(gain).withSaturation(saturationUv))
                .faults(ONE_PERCENT));
    // The fundamental of S tanh(A sin / S) is A (1 - x² / 4 + x⁴ / 12 - ...), where x is A / S.
    DoubleUnaryOperator gainAt =
        uv -> {
          double x = gain * uv / saturationUv;
          return gain * (1 - x * x / 4 + Math.pow(x, 4) / 12);
        };
    double median = (gainAt.applyAsDouble(70) + gainAt.applyAsDouble(100)) / 2;
    assertThat(value(found, Quantity.GAIN)).isCloseTo(median, within(0.002));
    assertThat(value(found, Quantity.NONLINEARITY_PERCENT))
        .isCloseTo(100 * (1 - gainAt.applyAsDouble(200) / median), within(0.1));
    assertThat(failed(found)).containsExactlyElementsOf(Stream.ofNullable(failing).toList());
  }

  @Test
  void aLinksDelayAndJitterDoNotReachTheSweeps() throws IOException {
    StepOutcome found =
        run(
            TestStep.ARTIFICIAL_PATIENT,
            Cc3200Emulator.builder(new ArtificialPatient(10, 1))
                .faults(new LinkFaults(0, 20, 6, 0)));
    assertThat(value(found, Quantity.DELAY_MS)).isCloseTo(0, within(0.7));
    assertThat(value(found, Quantity.JITTER_MS)).isLessThan(0.6);
    assertThat(value(found, Quantity.AMPLITUDE_UV)).isCloseTo(10, withinPercentage(3));
    assertThat(found.verdict()).isEqualTo(TestVerdict.PASSED);
  }

  @Test
  void aLateAndUnsteadyAnswerFails() throws IOException {
    Subject patient = new ArtificialPatient(10, 12, 4, 1);
    try (EmulatedBooth unit = EmulatedBooth.of(Cc3200Emulator.builder(patient))) {
      StepOutcome found =
          new SelfTest(unit.booth(), new BenchSetup(400, 100), Amplifier.IDEAL)
              .run(TestStep.ARTIFICIAL_PATIENT, share -> {});
      // 100 draws give the mean to 0.4 ms and the deviation to 0.28 ms, and these allow 4.5 times
      // that.
      assertThat(value(found, Quantity.DELAY_MS)).isCloseTo(12, within(1.8));
      assertThat(value(found, Quantity.JITTER_MS)).isCloseTo(4, within(1.3));
      assertThat(failed(found)).containsExactly(Quantity.DELAY_MS, Quantity.JITTER_MS);
    }
  }

  @Test
  void swappedLeadsAreNotTakenForADelay() throws IOException {
    StepOutcome found =
        run(
            TestStep.ARTIFICIAL_PATIENT,
            Cc3200Emulator.builder(new ArtificialPatient(10, 3, 0, 1))
                .amplifier(Amplifier.IDEAL.withGain(-1)));
    assertThat(value(found, Quantity.DELAY_MS)).isCloseTo(3, within(0.7));
    assertThat(value(found, Quantity.AMPLITUDE_UV)).isCloseTo(-10, withinPercentage(3));
    assertThat(failed(found)).containsExactly(Quantity.AMPLITUDE_UV);
  }

  @Test
  void anAcCoupledInputIsNotTakenForSwappedLeads() throws IOException {
    StepOutcome found =
        run(
            TestStep.ARTIFICIAL_PATIENT,
            Cc3200Emulator.builder(new ArtificialPatient(10, 1))
                .amplifier(Amplifier.IDEAL.withCutOffs(34, 300)));
    assertThat(found.advice()).singleElement().asString().contains("wrong shape", "cut-offs");
  }

  @ParameterizedTest
  @EnumSource(names = {"CUT_OFFS", "LINEARITY", "ARTIFICIAL_PATIENT"})
  void aForgottenFixtureNeverPasses(TestStep step) throws IOException {
    StepOutcome found = run(step, shorted().amplifier(Amplifier.TYPICAL));
    assertThat(found.verdict()).isEqualTo(TestVerdict.INCOMPLETE);
    assertThat(found.problem()).containsAnyOf("did not reach", "No sine");
  }

  @ParameterizedTest
  @CsvSource({"false,0", "true,0", "true,5000"})
  void noStepIsPlayedIntoTheElectrodes(boolean marker, double activeKOhm) throws IOException {
    Cc3200Emulator.Builder builder =
        attenuated(Amplifier.IDEAL).mode(UnitMode.IMPEDANCE).impedances(activeKOhm, 0);
    try (EmulatedBooth unit =
        marker ? EmulatedBooth.markerWired(builder) : EmulatedBooth.of(builder)) {
      assertThat(run(TestStep.CUT_OFFS, unit).problem()).contains("no sound was played");
      // The probe is 16.4 counts, and dither adds one.
      assertThat(unit.emulator().tally().loudestImpedanceCounts()).isBetween(1, 18);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NOISE", "ARTIFICIAL_PATIENT"})
  void aStoppedStepHasNoFigures(TestStep step) throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.of(Cc3200Emulator.builder(new ArtificialPatient(10, 1)))) {
      StepOutcome found =
          new SelfTest(unit.booth(), SETUP, Amplifier.IDEAL)
              .run(
                  step,
                  share -> {
                    if (share > 0.5) {
                      unit.booth().silence();
                    }
                  });
      assertThat(found.checks()).isEmpty();
      assertThat(found.problem()).contains("stopped");
    }
  }

  private static Cc3200Emulator.Builder shorted() {
    return Cc3200Emulator.builder(Fixtures.shorted());
  }

  private static Cc3200Emulator.Builder attenuated(Amplifier amplifier) {
    return Cc3200Emulator.builder(Fixtures.attenuator(SETUP.attenuatorUv())).amplifier(amplifier);
  }

  private static StepOutcome run(TestStep step, Cc3200Emulator.Builder emulator)
      throws IOException {
    try (EmulatedBooth unit = EmulatedBooth.of(emulator)) {
      return run(step, unit);
    }
  }

  private static StepOutcome run(TestStep step, EmulatedBooth unit) {
    return new SelfTest(unit.booth(), SETUP, Amplifier.IDEAL).run(step, share -> {});
  }

  private static double value(StepOutcome outcome, Quantity quantity) {
    assertThat(outcome.problem()).isEmpty();
    return outcome.checks().stream()
        .filter(check -> check.quantity() == quantity)
        .findFirst()
        .orElseThrow()
        .value();
  }

  private static List<Quantity> failed(StepOutcome outcome) {
    return outcome.checks().stream()
        .filter(check -> check.verdict() == TestVerdict.FAILED)
        .map(Check::quantity)
        .toList();
  }
}

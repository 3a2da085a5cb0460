package org.hearken.acquisition.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatientBuilderTest {
  private static final Audiogram NORMAL = Audiogram.flat(0, 0);

  @Test
  void repeatingASoundShrinksTheResponseAndChangingItRestoresIt() {
    SimulatedPatient tiring =
        SimulatedPatient.builder(NORMAL, 1).backgroundUv(0).habituation(0.3).build();
    SimulatedPatient fresh = SimulatedPatient.builder(NORMAL, 1).backgroundUv(0).build();
    double[] kept = new double[33];
    for (int i = 0; i < kept.length; i++) {
      Side side = i == 30 ? Side.LEFT : Side.RIGHT;
      int hz = i == 31 ? 2000 : 1000;
      kept[i] = size(tiring, side, hz, i) / size(fresh, side, hz, i);
    }

    assertThat(kept[0]).isEqualTo(1);
    assertThat(kept[29]).isCloseTo(0.7, within(0.01));
    assertThat(kept[30]).isEqualTo(1);
    assertThat(kept[31]).isEqualTo(1);
    assertThat(kept[32]).isBetween(0.75, 0.85);
  }

  @ParameterizedTest
  @CsvSource({
    // 1 - exp(-10 / growth), and twice or half that for a gain of 6 dB either way
    "RIGHT, 500, 0.365",
    "RIGHT, 2000, 0.491",
    "LEFT, 500, 1.955",
    "LEFT, 2000, 0.249"
  })
  void growthAndSizeDifferByEarAndFrequency(Side side, int hz, double shareOfFullSize) {
    Audiogram tenBelow = Audiogram.flat(70, 70);
    SimulatedPatient uneven =
        SimulatedPatient.builder(tenBelow, 1)
            .backgroundUv(0)
            .growthDb(Map.of(500, 22.0, 2000, 2.5), Map.of(500, 2.5, 2000, 35.0))
            .responseGainDb(Map.of(500, 0.0, 2000, -6.0), Map.of(500, 6.0, 2000, 0.0))
            .build();
    SimulatedPatient full =
        SimulatedPatient.builder(tenBelow, 1).backgroundUv(0).growthDb(1).build();
    assertThat(size(uneven, side, hz, 0) / size(full, side, hz, 0))
        .isCloseTo(shareOfFullSize, within(0.02));
  }

  @Test
  void aCohortsSizesAreLogNormal() {
    double[] logs =
        IntStream.range(0, 400)
            .mapToObj(
                seed ->
                    SimulatedPatient.builder(NORMAL, seed)
                        .backgroundUv(0)
                        .responseSigma(0.4)
                        .build())
            .mapToDouble(
                p -> IntStream.range(0, 4).mapToDouble(i -> size(p, Side.LEFT, 1000, i)).sum() / 4)
            .map(uv -> Math.log(uv / (12 * (1 - Math.exp(-80 / 22.3)))))
            .toArray();

    assertThat(Arrays.stream(logs).sum() / logs.length).isCloseTo(0, within(0.06));
    // The mean of four sweeps adds 0.1 of its own.
    assertThat(Track.rms(logs)).isCloseTo(Math.hypot(0.4, 0.1), within(0.04));
  }

  @Test
  void aRecordingIsLoopedAtItsOwnRateFromASeededStart() {
    double[] drifting =
        IntStream.range(0, 480)
            .mapToDouble(i -> 500 + i + 20 * Math.cos(2 * Math.PI * 10 * (i + 0.5) / 160))
            .toArray();

    double[] uv = eeg(SimulatedPatient.builder(NORMAL, 1).recordedBackground(drifting, 160));

    assertThat(Track.rms(uv)).isCloseTo(20 / Math.sqrt(2), within(0.1));
    assertThat(Arrays.copyOfRange(uv, 100, 9100))
        .containsExactly(Arrays.copyOf(uv, 9000), within(0.01));
    assertThat(eeg(SimulatedPatient.builder(NORMAL, 1).recordedBackground(drifting, 160)))
        .isEqualTo(uv);
    assertThat(eeg(SimulatedPatient.builder(NORMAL, 2).recordedBackground(drifting, 160)))
        .isNotEqualTo(uv);
  }

  @Test
  void anInfantsEegIsLarger() {
    assertThat(Track.rms(eeg(SimulatedPatient.builder(NORMAL, 1)))).isCloseTo(10, within(1.0));
    assertThat(Track.rms(eeg(SimulatedPatient.builder(NORMAL, 1).infant(true))))
        .isCloseTo(20, within(2.0));
  }

  private static double[] eeg(PatientBuilder builder) {
    double[] uv = new double[60_000];
    builder.build().eeg(uv, uv.length);
    return uv;
  }

  private static double size(SimulatedPatient patient, Side side, int hz, int sweep) {
    double[] counts = new Track(0.08).burst(side, 0, hz, 80, 1).samples(side);
    short[] burst = new short[counts.length];
    short[] silence = new short[counts.length];
    for (int i = 0; i < burst.length; i++) {
      burst[i] = (short) Math.round(counts[i]);
    }
    patient.hear(
        side == Side.LEFT ? burst : silence, side == Side.LEFT ? silence : burst, 1.5 * sweep);
    double[] uv = new double[1500];
    patient.eeg(uv, uv.length);
    return Arrays.stream(uv).max().orElseThrow() - Arrays.stream(uv).min().orElseThrow();
  }
}

package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.cc3200.Tally;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchTest {
  private static final LinkFaults ONE_PERCENT = new LinkFaults(0.01, 3, 2, 0);

  @TempDir Path folder;

  @Test
  void theArtificialPatientComesBackThroughALossyLink() throws IOException {
    List<Double> first = artificial(1);
    List<Double> second = artificial(2);
    for (int ms = -200; ms < 500; ms++) {
      assertThat(second.get(ms + 200)).as("%d ms", ms).isCloseTo(first.get(ms + 200), within(0.1));
    }
    // 10 µV, trough first, from 50 ms: the trough at 75 ms and the crest at 125 ms.
    double trough = Collections.min(first);
    double crest = Collections.max(first);
    assertThat(first.indexOf(trough) - 200).isCloseTo(75, within(2));
    assertThat(first.indexOf(crest) - 200).isCloseTo(125, within(2));
    assertThat(crest - trough).isCloseTo(20, within(0.6));
  }

  private List<Double> artificial(long seed) throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.of(
            Cc3200Emulator.builder(new ArtificialPatient(10, seed))
                .seed(seed)
                .faults(ONE_PERCENT))) {
      RunResult result = unit.bench(1000, -40, 100, folder.resolve(seed + ".bdf"));
      Tally truth = unit.atLastSweep();
      assertThat(result.presented()).isEqualTo(100);
      assertThat(result.accepted()).isGreaterThan(85);
      assertThat(truth.underruns()).isZero();
      assertThat(truth.overruns()).isZero();
      assertThat(truth.mostQueuedMs()).isLessThan(600);
      unit.booth().close();
      assertThat(unit.booth().link().lost())
          .isCloseTo(unit.emulator().tally().lostFromBoard(), within(3L));
      return result.average().uv();
    }
  }

  /** The emulator's full scale is 100 dB HL, so -80 dBFS is 20 dB HL. */
  @ParameterizedTest
  @ValueSource(ints = {250, 500, 4000})
  void onsetsAt20DbHlAreWithin2Ms(int hz) throws IOException {
    assertThat(onsetErrorsAt20DbHl(hz, new LinkFaults(0, 3, 2, 0)))
        .hasSizeGreaterThan(57)
        .allSatisfy(ms -> assertThat(ms).isBetween(-2.0, 2.0));
  }

  /** Two faults in one quiet sound can hide each other, which befalls about one sound in 5,000. */
  @ParameterizedTest
  @ValueSource(ints = {250, 500, 4000})
  void aLossyLinkCostsQuietSweepsRatherThanTheirTiming(int hz) throws IOException {
    assertThat(onsetErrorsAt20DbHl(hz, new LinkFaults(0.01, 3, 2, 0.005)))
        .hasSizeGreaterThan(42)
        .filteredOn(ms -> Math.abs(ms) > 2)
        .hasSizeLessThan(2);
  }

  private List<Double> onsetErrorsAt20DbHl(int hz, LinkFaults faults) throws IOException {
    Path file = folder.resolve("quiet.bdf");
    try (EmulatedBooth unit =
        EmulatedBooth.of(Cc3200Emulator.builder(new Wiretap()).seed(hz).faults(faults))) {
      assertThat(unit.bench(hz, -80, 60, file).accepted()).isGreaterThan(42);
    }
    return Wiretap.onsetErrorsMs(file);
  }

  @Test
  void soundsTooQuietToSeeArePlacedByTheSharedClock() throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.of(Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(30, 30), 1)))) {
      RunResult result = unit.bench(1000, -100, 100, folder.resolve("a.bdf"));
      assertThat(result.accepted()).isGreaterThan(95);
      assertThat(result.decision()).isEqualTo(Decision.ABSENT);
    }
  }

  @Test
  void soundsTooQuietToSeeOnALossyLinkCompleteButAreNeverAbsent() throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.of(Cc3200Emulator.builder(new ArtificialPatient(0, 1)).faults(ONE_PERCENT))) {
      RunResult result = unit.bench(1000, -100, 150, folder.resolve("a.bdf"));
      assertThat(result.presented()).isEqualTo(150);
      assertThat(result.dropped()).containsKey(DropReason.ONSET_UNKNOWN);
      assertThat(result.decision()).isEqualTo(Decision.INCONCLUSIVE);
      assertThat(unit.atLastSweep().underruns()).isZero();
    }
  }

  @Test
  void markerWiringPlacesSoundsTooQuietToSeeOnALossyLink() throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.markerWired(
            Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(-20, -20), 20, 6, 1))
                .faults(ONE_PERCENT))) {
      RunResult result = unit.bench(1000, -95, 100, folder.resolve("a.bdf"));
      assertThat(result.accepted()).isGreaterThan(80);
      assertThat(result.decision()).isEqualTo(Decision.PRESENT);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0", "5000,0"})
  void markerWiringChecksTheSwitchToo(double activeKOhm, double referenceKOhm) throws IOException {
    try (EmulatedBooth unit =
        EmulatedBooth.markerWired(
            Cc3200Emulator.builder(new ArtificialPatient(10, 1))
                .mode(UnitMode.IMPEDANCE)
                .impedances(activeKOhm, referenceKOhm))) {
      assertThatThrownBy(() -> unit.bench(1000, -20, 10, folder.resolve("a.bdf")))
          .hasMessageContaining("no sound was played");
    }
  }

  /**
   * The input's full scale is 413 µV, so this is 0.44 of the loop-back's gain, and the limit is
   * 0.5.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void humAndPulsesDoNotMakeCrosstalkPassForTheModeSwitch(long seed) throws IOException {
    try (EmulatedBooth unit = withCrosstalk(180, seed)) {
      assertThat(unit.bench(1000, -30, 1, folder.resolve("a.bdf")).presented()).isOne();
    }
  }

  private static EmulatedBooth withCrosstalk(double uv, long seed) throws IOException {
    return EmulatedBooth.of(
        Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(10, 10), 20, 10, seed))
            .seed(seed)
            .interference(new Interference(20, 60, 40, uv, 0)));
  }

  @Test
  void aProbeThatFillsTheEegIsRefusedEvenAtTheLoopBacksOwnGain() throws IOException {
    try (EmulatedBooth unit = withCrosstalk(413, 1)) {
      assertThatThrownBy(() -> unit.bench(1000, -30, 1, folder.resolve("a.bdf")))
          .hasMessageContaining("no sound was played");
    }
  }

  @Test
  void aBadLinkAndInterferenceCostSweepsButNotTheResponse() throws IOException {
    Path file = folder.resolve("a.bdf");
    RunResult live;
    try (EmulatedBooth unit =
        EmulatedBooth.of(
            Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(10, 10), 20, 10, 1))
                .faults(new LinkFaults(0.03, 30, 20, 0.02))
                .interference(new Interference(20, 50, 30, 100, 6)))) {
      live = unit.bench(2000, -30, 120, file);
      assertThat(unit.emulator().tally().overruns()).isZero();
    }
    assertThat(live.decision()).isEqualTo(Decision.PRESENT);
    assertThat(live.accepted()).isBetween(40, 119);
    Replays.assertSame(file, live);
  }

  @ParameterizedTest
  @CsvSource({"3,3", "0,0", "3,5000", "5000,3", "5000,5000"})
  void nothingLouderThanTheProbeIsPlayedIntoTheElectrodes(double activeKOhm, double referenceKOhm)
      throws IOException {
    Path file = folder.resolve("a.bdf");
    try (EmulatedBooth unit =
        EmulatedBooth.of(
            Cc3200Emulator.builder(new ArtificialPatient(10, 1))
                .mode(UnitMode.IMPEDANCE)
                .impedances(activeKOhm, referenceKOhm))) {
      assertThatThrownBy(() -> unit.bench(1000, -20, 10, file))
          .hasMessageContaining("no sound was played");
      // -66 dBFS is 16.4 counts, and dither adds one.
      assertThat(unit.emulator().tally().loudestImpedanceCounts()).isBetween(1, 18);
    }
    assertThat(file).doesNotExist();
  }
}

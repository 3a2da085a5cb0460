package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Peak;
import org.hearken.analysis.PresentFloor;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.NotingPen;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.protocol.ProtocolFile;
import org.hearken.app.recovery.Unsaved;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.EmulatedBooth;
import org.hearken.app.session.NewSession;
import org.hearken.app.session.Replays;
import org.hearken.app.session.RunRequest;
import org.hearken.app.session.Shortfalls;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.app.session.Waiting;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.PeakOrder;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Sex;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A paradigm that only this test knows goes from the sound to the report in a real session. */
class ThirdParadigmTest {
  private static final Protocol PROTOCOL = protocol(Brainstem.PARADIGM, 0.75);

  @TempDir Path folder;
  private final Brainstem listener = new Brainstem();
  private final Patient patient =
      new Patient(
          UUID.randomUUID(),
          "1",
          "Example",
          "Adult",
          LocalDate.of(1970, 1, 1),
          Sex.UNKNOWN,
          HearingDevice.NONE,
          HearingDevice.NONE,
          "");
  private Records records;
  private EmulatedBooth unit;

  @BeforeEach
  void connect() throws IOException {
    records = Records.open(folder);
    records.add(patient);
    unit = EmulatedBooth.of(Cc3200Emulator.builder(listener));
  }

  @AfterEach
  void close() throws IOException {
    unit.close();
    records.close();
  }

  @Test
  void itsResponseIsFoundStoredReplayedAndReported() throws IOException {
    ClinicSession session = begin(PROTOCOL);
    play(session, Ear.RIGHT, 70);
    play(session, Ear.LEFT, 70);

    SessionRecord stored = records.session(session.record().session().id());
    Run right = stored.runs().get(0);
    assertThat(stored.runs())
        .extracting(Run::decision)
        .containsExactly(Decision.PRESENT, Decision.ABSENT);
    assertThat(right.settings().paradigm()).isEqualTo(Brainstem.PARADIGM);
    assertThat(Assets.storedProtocol(stored.session().setup().protocolJson())).isEqualTo(PROTOCOL);

    assertThat(listener.heard).hasSize(right.result().accepted()).hasSize(400);
    assertThat(99 * 16_000.0 / (listener.heard.get(99) - listener.heard.get(0)))
        .as("stimuli a second")
        .isCloseTo(89.1, within(0.01));
    assertThat(right.result().average().uv()).hasSize(22 * 16);
    assertPeaks(right.peaks());
    assertPeaks(MergedRuns.merge(List.of(right, right)).peaks());
    for (Run run : stored.runs()) {
      Replays.assertSame(records.recordingsFolder().resolve(run.recording().name()), run.result());
    }

    List<Peak> reversed = List.of(new Peak("III", 6.1, 0), new Peak("V", 5.9, 0));
    assertThat(PeakOrder.of(right).objection(right.peaks(), reversed))
        .hasValueSatisfying(
            why -> assertThat(why).contains("III cannot be at 6.1 ms with V at 5.9 ms"));

    WaveformPlot plot =
        new WaveformPlot(WaveformRange.ofFinished(List.of(right.result())), 220, 100);
    NotingPen pen = new NotingPen();
    plot.drawCurves(pen, right.result(), null);
    List<Double> xy = pen.in(Ink.AVERAGE).get(0).xy();
    int top =
        IntStream.range(0, xy.size() / 2)
            .boxed()
            .min(Comparator.comparing(i -> xy.get(2 * i + 1)))
            .orElseThrow();
    assertThat(xy.get(2 * top))
        .as("wave V, at 10 points a millisecond from -2 ms")
        .isCloseTo(78.75, within(0.7));

    Path pdf = folder.resolve("report.pdf");
    SessionReport.write(stored, ClinicDetails.named("Clinic"), pdf);
    assertThat(PrintedPages.text(pdf))
        .contains(
            "ABR report",
            "from 2 ms before to 20 ms after",
            "filtered from 30 to 3000 Hz",
            "at 89.1 a second")
        .contains(
            right.peaks().stream()
                .map(peak -> String.format(Locale.ROOT, "%.2f", peak.latencyMs()))
                .collect(Collectors.joining(" ")))
        .doesNotContain("CAEP", "N1");
  }

  /** Its unplayed stimuli would be sweeps without a response, and too quiet to be missed. */
  @Test
  void aTrainThatIsCutShortGivesNoSweeps() {
    ClinicSession session = begin(PROTOCOL);
    listener.onFirstSound = () -> unit.booth().silence();
    play(session, Ear.RIGHT, 70);

    RunResult result = session.record().runs().get(0).result();
    assertThat(listener.heard.size()).isBetween(1, 99);
    assertThat(result.dropped()).containsExactly(Map.entry(DropReason.SOUND_DAMAGED, 100));
    assertThat(result.accepted()).isZero();
  }

  @Test
  void whatDoesNotFitItIsRefusedBeforeAnySound() {
    Capabilities wide = new Capabilities(true, Capabilities.Timing.TRIGGER, true, 0, 8000, 0.02);
    assertThat(Shortfalls.of(wide, 250, Caep.ADULT)).isEmpty();
    assertThat(Shortfalls.of(wide, 250, Brainstem.PARADIGM))
        .contains("its band, 0 to 125 Hz, shuts out ABR (100 to 3000 Hz)");
    Paradigm p = Brainstem.PARADIGM;
    Paradigm finer =
        new Paradigm(
            p.name(),
            p.rateHz(),
            p.band(),
            p.baselineMs(),
            p.endMs(),
            p.bins(),
            p.templates(),
            p.peaks(),
            0,
            p.spacing(),
            new Paradigm.Needs(p.band(), 0.001));
    assertThatThrownBy(() -> begin(protocol(finer, 0.75)))
        .hasMessageContaining("cannot run the protocol");
    assertThatThrownBy(() -> play(begin(protocol(p, 60)), Ear.RIGHT, 70))
        .hasMessageContaining("lasts longer than the time from one stimulus to the next");
    assertThatThrownBy(() -> ProtocolFile.write(PROTOCOL, folder.resolve("abr.json")))
        .hasMessageContaining("ABR protocol was not saved");
    assertThat(unit.emulator().tally().loudestRecordCounts()).isZero();
  }

  /** To a sample, and to five times the noise that is left in the average. */
  private static void assertPeaks(List<Peak> peaks) {
    assertThat(peaks).extracting(Peak::name).containsExactly("I", "III", "V");
    for (int i = 0; i < peaks.size(); i++) {
      assertThat(peaks.get(i).latencyMs())
          .isCloseTo(Brainstem.WAVES.get(i).latencyMs(), within(0.07));
      assertThat(peaks.get(i).amplitudeUv())
          .isCloseTo(Brainstem.WAVES.get(i).amplitudeUv(), within(0.1));
    }
  }

  /** No seed fixes which noise a run meets, so the false rate is the least there is. */
  private static Protocol protocol(Paradigm paradigm, double plateauMs) {
    AnalysisSettings settings =
        new AnalysisSettings(AgeGroup.ADULT, DetectorKind.GUIDED, 10, 0.04, 400, 400)
            .withParadigm(paradigm)
            .withPresentFloor(PresentFloor.standard(0.04))
            .withFalseRate(AnalysisSettings.LEAST_FALSE_RATE);
    return new Protocol(
        "Brainstem",
        List.of(4000),
        70,
        0.25,
        plateauMs,
        1100,
        1200,
        800,
        settings,
        SearchKind.BRACKET,
        List.of(4000),
        0,
        List.of(),
        List.of());
  }

  private ClinicSession begin(Protocol protocol) {
    Session stored =
        NewSession.of(
            patient,
            protocol,
            unit.booth(),
            List.of(SimulatedCalibration.of(Transducer.INSERT, List.of())));
    records.add(stored);
    ClinicSession session =
        new ClinicSession(
            records, new Unsaved(folder, records), stored.id(), protocol, unit.booth(), List.of());
    session.acceptImpedances(new Impedances(3, 3), false);
    return session;
  }

  private static void play(ClinicSession session, Ear ear, double dbHl) {
    session.start(
        new RunRequest(
            new Stimulus.Tone(ear, Transducer.INSERT, 4000, new DbHl(dbHl), null),
            PatientState.AWAKE,
            false));
    Waiting.until("the run ends", () -> !session.run().orElseThrow().phase().active());
    assertThat(session.run().orElseThrow().problem()).isNull();
  }
}

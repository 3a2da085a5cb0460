package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearken.acquisition.devices.SteppedDevice;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Fitting;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.WaitingBoard;
import org.hearken.app.programme.AidedOrder;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.ThresholdStatus;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A whole session of each kind as a clinic runs it: on a shipped protocol, at its own false rate,
 * with nobody to resume it. The simulated board is the clock, so its seed fixes every sweep.
 */
class ShippedProtocolsTest {
  private static final PatientState AWAKE = PatientState.AWAKE;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Adult standard, ADAPTIVE, 4, ESTIMATED",
    "Adult standard, BRACKET, 1, ESTIMATED",
    "Adult medico-legal, ADAPTIVE, 1, CONFIRMED",
    "Infant standard, ADAPTIVE, 1, ESTIMATED"
  })
  void anAudiogram(String name, SearchKind search, int frequencies, ThresholdStatus status)
      throws IOException {
    Protocol protocol = shipped(name);
    ThresholdOrder order =
        new ThresholdOrder(
            Ear.SIDES,
            protocol.searchFrequenciesHz().subList(0, frequencies),
            Transducer.INSERT,
            search,
            new DbHl(80),
            false,
            true);

    SessionRecord record =
        sat(
            protocol,
            patient(protocol, Audiogram.flat(20, 50)),
            session -> session.startThresholds(order, AWAKE));

    assertThat(ThresholdResults.of(record))
        .hasSize(2 * frequencies)
        .allSatisfy(
            result -> {
              assertThat(result.status()).isLessThanOrEqualTo(status);
              assertThat(((Estimate.Found) result.estimate()).correctedDbEhl())
                  .isCloseTo(result.point().ear() == Ear.RIGHT ? 20 : 50, within(15.0));
            });
  }

  @Test
  void anInfantsSpeechGrid() throws IOException {
    Protocol protocol = shipped("Infant standard");
    Map<Integer, Double> lowPitchesOnly = Map.of(500, 10.0, 1000, 110.0);
    SimulatedPatient infant = patient(protocol, Audiogram.of(lowPitchesOnly, lowPitchesOnly));
    infant.setFitting(new Fitting(Fitting.Route.SOUND_FIELD, true, true, false));
    AidedOrder order =
        new AidedOrder(Ear.BOTH, false, List.of("/m/", "/s/"), List.of(new DbSpl(65)), false);

    AidedGrid grid =
        AidedGrid.of(sat(protocol, infant, session -> session.startAided(order, AWAKE)).runs())
            .get(0);

    assertThat(grid.cell("/m/", new DbSpl(65)).orElseThrow().outcome()).isEqualTo(Decision.PRESENT);
    assertThat(grid.cell("/s/", new DbSpl(65)).orElseThrow().outcome()).isEqualTo(Decision.ABSENT);
  }

  @ParameterizedTest
  @CsvSource({"60, PRESENT", "10, ABSENT"})
  void aSingleRun(double levelDbHl, Decision decision) throws IOException {
    Protocol protocol = shipped("Adult standard");
    Stimulus tone =
        new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(levelDbHl), null);

    SessionRecord record =
        sat(
            protocol,
            patient(protocol, Audiogram.flat(20, 50)),
            session -> session.start(new RunRequest(tone, AWAKE, false)));

    assertThat(record.runs()).extracting(Run::decision).containsExactly(decision);
  }

  private static Protocol shipped(String name) {
    return Assets.protocols().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static SimulatedPatient patient(Protocol protocol, Audiogram hearing) {
    return SimulatedPatient.builder(hearing, 1).infant(protocol.age() == AgeGroup.INFANT).build();
  }

  private SessionRecord sat(
      Protocol protocol, SimulatedPatient listener, Consumer<ClinicSession> start)
      throws IOException {
    try (Records records = Records.open(folder);
        WaitingBoard board =
            new WaitingBoard(listener, WaitingBoard.Waits.AFTER_EACH_DATAGRAM, Long.MAX_VALUE);
        Booth booth =
            Bench.connect(new DeviceChoice("Board", board.uri()), Assets.deviceProfile())) {
      Patient patient = EmulatedBooth.madeUp(HearingDevice.NONE);
      records.add(patient);
      List<SpeechSound> sounds = SpeechSound.builtIn();
      Session stored =
          NewSession.of(
              patient,
              protocol,
              booth,
              Stream.of(Transducer.INSERT, Transducer.SOUND_FIELD)
                  .map(each -> SimulatedCalibration.of(each, sounds))
                  .toList());
      records.add(stored);
      ClinicSession session =
          new ClinicSession(
              records, new Unsaved(folder, records), stored.id(), protocol, booth, sounds);
      session.acceptImpedances(new Impedances(3, 3), false);
      start.accept(session);
      while (session.busy()) {
        ((SteppedDevice) booth.connection().device()).step();
        assertThat(phase(session)).isNotIn(Phase.PAUSED, Phase.FAILED);
      }
      assertThat(phase(session)).isEqualTo(Phase.FINISHED);
      return session.record();
    }
  }

  private static Phase phase(ClinicSession session) {
    return session
        .test()
        .map(TestStatus::phase)
        .orElseGet(() -> session.run().orElseThrow().phase());
  }
}

package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearken.stimulus.Transducer.BONE;
import static org.hearken.stimulus.Transducer.INSERT;
import static org.hearken.stimulus.Transducer.SUPRA_AURAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaskingAdviceTest {
  @TempDir Path folder;
  private Records records;
  private EmulatedBooth unit;

  @AfterEach
  void close() throws IOException {
    unit.close();
    records.close();
  }

  @Test
  void boneIsMaskedForTheOcclusionOfTheEarphoneThatCarriesTheNoise() throws IOException {
    ClinicSession session = session(false, AgeGroup.ADULT, BONE, SUPRA_AURAL, INSERT);
    assertThat(session.suggestedMasker(tone(BONE, 250, 30))).contains(new DbHl(30 + 10 + 30));
    assertThat(session.suggestedMasker(tone(BONE, 2000, 30))).contains(new DbHl(30 + 10));
    assertThat(session.maskingObstacle(tone(BONE, 250, 30))).isEmpty();
  }

  @Test
  void aUnitWithOneOutputSendsTheOperatorToAnother() throws IOException {
    ClinicSession session = session(true, AgeGroup.ADULT, INSERT);
    assertThat(session.maskingObstacle(tone(INSERT, 1000, 45))).isEmpty();
    assertThat(session.maskingObstacle(tone(INSERT, 1000, 70)).orElseThrow())
        .contains("Test the better ear first", "stereo wiring");
  }

  @Test
  void boneWithoutAnEarphoneSaysToCalibrateOne() throws IOException {
    assertThat(session(false, AgeGroup.ADULT, BONE).maskingObstacle(tone(BONE, 500, 30)))
        .hasValueSatisfying(text -> assertThat(text).contains("Measure one under Equipment"));
  }

  @Test
  void noisePastTheCeilingGivesTheLevelThatCanBeMaskedAndOvermaskingIsNamed() throws IOException {
    ClinicSession session = session(false, AgeGroup.INFANT, INSERT, BONE);
    otherEarByAir(session, 2000, 25);
    otherEarByAir(session, 4000, 45);

    assertThat(session.maskingObstacle(tone(BONE, 2000, 60)).orElseThrow())
        .contains("It needs 95 dB HL", "85 is the most", "Test at 50 dB HL or less");
    assertThat(session.maskingObstacle(tone(BONE, 4000, 20)).orElseThrow())
        .contains("It needs 75 dB HL", "mask the test ear too", "rises by 15 dB");
    assertThatThrownBy(
            () ->
                session.check(new Stimulus.Tone(Ear.LEFT, BONE, 2000, new DbHl(60), new DbHl(90))))
        .hasMessageContainingAll("ceiling of 85", "Test at a lower level");
  }

  @Test
  void anInfantsSearchThroughInsertsIsRefusedAbove85() throws IOException {
    ClinicSession session = session(false, AgeGroup.INFANT, INSERT, BONE);
    for (Transducer transducer : List.of(INSERT, BONE)) {
      ThresholdOrder order =
          new ThresholdOrder(
              List.of(Ear.LEFT),
              List.of(1000),
              transducer,
              SearchKind.BRACKET,
              new DbHl(90),
              true,
              true);
      assertThatThrownBy(() -> session.startThresholds(order, PatientState.AWAKE))
          .hasMessageContaining("ceiling of 85");
    }
  }

  private void otherEarByAir(ClinicSession session, int hz, double dbEhl) {
    records.put(
        session.record().session().id(),
        new Threshold(
            new AudiogramPoint(Ear.RIGHT, INSERT, hz),
            SearchKind.BRACKET,
            new Estimate.Found(new DbHl(dbEhl + 10), dbEhl, null),
            false,
            false,
            null));
    session.reload();
  }

  private static Stimulus.Tone tone(Transducer transducer, int hz, double dbHl) {
    return new Stimulus.Tone(Ear.LEFT, transducer, hz, new DbHl(dbHl), null);
  }

  private ClinicSession session(boolean marker, AgeGroup age, Transducer... calibrated)
      throws IOException {
    records = Records.open(folder);
    Cc3200Emulator.Builder emulator =
        Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(0, 0), 1));
    unit = marker ? EmulatedBooth.markerWired(emulator) : EmulatedBooth.of(emulator);
    Patient patient = EmulatedBooth.madeUp(HearingDevice.NONE);
    records.add(patient);
    Protocol protocol =
        Assets.protocols().stream().filter(one -> one.age() == age).findFirst().orElseThrow();
    Session session =
        NewSession.of(
            patient,
            protocol,
            unit.booth(),
            Stream.of(calibrated).map(one -> SimulatedCalibration.of(one, List.of())).toList());
    records.add(session);
    return new ClinicSession(
        records, new Unsaved(folder, records), session.id(), protocol, unit.booth(), List.of());
  }
}

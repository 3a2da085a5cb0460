package org.hearken.patients;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Look;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;

/** Made-up records, with numbers that have no short decimal form. */
final class Examples {
  static final Instant NOON = Instant.parse("2024-03-31T12:00:00.123456789Z");

  private Examples() {}

  static Patient patient(String number, String family, String given) {
    return patient(number, family, given, LocalDate.of(1970, 3, 25));
  }

  static Patient patient(String number, String family, String given, LocalDate born) {
    return new Patient(
        UUID.randomUUID(),
        number,
        family,
        given,
        born,
        Sex.OTHER,
        HearingDevice.HEARING_AID,
        HearingDevice.COCHLEAR_IMPLANT,
        "Two\nlines");
  }

  static Calibration calibration(Coupler coupler, double dbSpl) {
    return new Calibration(
        coupler,
        LocalDate.of(2024, 2, 29),
        "Demo",
        List.of(new Calibration.Reading(Ear.LEFT, 1000, new DbFs(-20), new DbSpl(dbSpl))));
  }

  static Session session(Patient patient, Instant at) {
    Setup setup =
        new Setup(
            "Adult", "{\"a\": 1}", "Booth", "unit:1", "{}", calibration(Coupler.TDH39, 81.3), true);
    return new Session(UUID.randomUUID(), patient.id(), at, setup, "");
  }

  static Run run(long seed) {
    Random random = new Random(seed);
    Supplier<Waveform> wave = () -> new Waveform(-200, random.doubles(701, -9, 9).boxed().toList());
    return run(
        new RunResult(
            Grounds.DETECTED,
            43,
            40,
            Map.of(DropReason.ARTEFACT, 2, DropReason.GAP, 1),
            100 / 3.0,
            Double.MIN_VALUE,
            Math.PI,
            List.of(new Look(20, 0.1 + 0.2, 1e-300)),
            wave.get(),
            wave.get(),
            wave.get(),
            List.of(new Peak("N1", 101, -Math.E))));
  }

  static Run runWithoutSweeps() {
    return run(
        new RunResult(
            Grounds.TOO_FEW_SWEEPS,
            0,
            0,
            Map.of(),
            null,
            null,
            Double.NaN,
            List.of(),
            Waveform.EMPTY,
            Waveform.EMPTY,
            Waveform.EMPTY,
            List.of()));
  }

  private static Run run(RunResult result) {
    return new Run(
        UUID.randomUUID(),
        NOON,
        Ear.LEFT,
        2000,
        new DbHl(82.5),
        true,
        PatientState.DROWSY,
        AnalysisSettings.standard(AgeGroup.INFANT).withLooks(10, 120),
        7,
        result,
        new RecordingFile("a.bdf", "00ff"));
  }
}

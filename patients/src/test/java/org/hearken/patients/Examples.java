package org.hearken.patients;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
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
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Made-up records, with numbers that have no short decimal form. */
final class Examples {
  static final Instant NOON = Instant.parse("2024-03-31T12:00:00.123456Z");
  static final Stimulus TONE =
      new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 2000, new DbHl(82.5), new DbHl(40));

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

  static Patient renamed(Patient was, String familyName) {
    return new Patient(
        was.id(),
        was.recordNumber(),
        familyName,
        was.givenName(),
        was.birthDate(),
        was.sex(),
        was.rightDevice(),
        was.leftDevice(),
        was.notes(),
        was.gestationWeeks());
  }

  static Session session(Patient patient, Instant at) {
    Setup setup =
        new Setup(
            "Adult",
            "{\"a\": 1}",
            "Booth",
            "unit:1",
            "{}",
            List.of(calibration(Coupler.TDH39, 81.3), calibration(Coupler.B71, 70)),
            true);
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

  /**
   * Each is a level, then P(resent), A(bsent), I(nconclusive) or V(ouched for), then m if masked.
   */
  static List<Run> runs(String runs, BiFunction<Integer, Boolean, Stimulus> stimulus) {
    Map<Character, Grounds> grounds =
        Map.of(
            'P',
            Grounds.DETECTED,
            'A',
            Grounds.NOT_DETECTED,
            'I',
            Grounds.TOO_NOISY,
            'V',
            Grounds.IMPLANT);
    RunReview vouched = new RunReview(null, new Overrule(Decision.PRESENT, "Clear", NOON), null);
    return Arrays.stream(runs.split(" "))
        .map(
            code ->
                run(
                        stimulus.apply(Integer.parseInt(code.substring(0, 2)), code.endsWith("m")),
                        runWithoutSweeps().result().withGrounds(grounds.get(code.charAt(2))))
                    .withReview(code.charAt(2) == 'V' ? vouched : RunReview.NONE))
        .toList();
  }

  private static Run run(RunResult result) {
    return run(TONE, result);
  }

  static Run run(Stimulus stimulus, RunResult result) {
    return new Run(
        UUID.randomUUID(),
        NOON,
        stimulus,
        true,
        false,
        PatientState.DROWSY,
        AnalysisSettings.standard(AgeGroup.INFANT).withLooks(10, 120),
        7,
        result,
        new RecordingFile("a.bdf", ""),
        RunReview.NONE);
  }
}

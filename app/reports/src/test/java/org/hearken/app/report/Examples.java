package org.hearken.app.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.patients.Sex;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Made-up sessions whose waveforms look like real ones. */
final class Examples {
  static final AnalysisSettings SETTINGS =
      AnalysisSettings.standard(AgeGroup.ADULT).withLooks(10, 120);
  static final Instant START =
      LocalDateTime.of(2024, 3, 24, 10, 0).atZone(ZoneId.systemDefault()).toInstant();

  private Examples() {}

  static Patient patient(String family, String given, HearingDevice left) {
    return new Patient(
        UUID.randomUUID(),
        "000123",
        family,
        given,
        LocalDate.of(1970, 3, 25),
        Sex.FEMALE,
        HearingDevice.HEARING_AID,
        left,
        "Private note");
  }

  static SessionRecord session(Patient patient, String comment, boolean simulated, List<Run> runs) {
    Calibration calibration =
        new Calibration(Coupler.ER3A_2CC, LocalDate.of(2024, 1, 9), "Demo Technician", List.of());
    Setup setup =
        new Setup(
            "Adult tones",
            "{}",
            "Booth 1",
            "cc3200://booth",
            "{}",
            List.of(
                calibration,
                new Calibration(Coupler.B71, LocalDate.of(2024, 1, 9), "", List.of()),
                new Calibration(
                    Coupler.FREE_FIELD, LocalDate.of(2022, 11, 2), "Demo Technician", List.of())),
            simulated);
    return new SessionRecord(
        patient,
        new Session(UUID.randomUUID(), patient.id(), START, setup, comment),
        List.of(new ImpedanceCheck(START, new Impedances(3.24, 12.5), true)),
        runs,
        List.of());
  }

  static Run run(Ear ear, int hz, double level, Grounds grounds) {
    return run(
        ear,
        hz,
        level,
        result(grounds, level / 10 + 1, hz + (long) level + (ear == Ear.LEFT ? 1 : 0)));
  }

  static Run run(Ear ear, int hz, double level, RunResult result) {
    return new Run(
        UUID.randomUUID(),
        START.plusSeconds(300),
        new Stimulus.Tone(ear, Transducer.INSERT, hz, new DbHl(level), null),
        level > 80,
        false,
        PatientState.AWAKE,
        SETTINGS,
        1,
        result,
        new RecordingFile("a.bdf", "00"),
        RunReview.NONE);
  }

  static RunResult noSweeps() {
    return new RunResult(
        Grounds.EQUIPMENT_FAULT,
        12,
        0,
        Map.of(DropReason.FLAT, 12),
        null,
        null,
        null,
        List.of(),
        Waveform.EMPTY,
        Waveform.EMPTY,
        Waveform.EMPTY,
        List.of());
  }

  static RunResult result(Grounds grounds, double sizeUv, long seed) {
    boolean present = grounds == Grounds.DETECTED;
    double noiseUv = grounds == Grounds.TOO_NOISY ? 9 : 1.25;
    Random random = new Random(seed);
    Waveform a = half(present ? sizeUv : 0, noiseUv, random);
    Waveform b = half(present ? sizeUv : 0, noiseUv, random);
    List<Double> mean =
        IntStream.range(0, 700).mapToObj(i -> (a.uv().get(i) + b.uv().get(i)) / 2).toList();
    List<Peak> peaks =
        List.of(
            new Peak("P1", 55, mean.get(255)),
            new Peak("N1", 110, mean.get(310)),
            new Peak("P2", 195, mean.get(395)));
    int accepted = present ? 40 : 120;
    return new RunResult(
        grounds,
        accepted + 3,
        accepted,
        Map.of(DropReason.ARTEFACT, 3),
        present ? 61.27 : 8.4,
        present ? 0.00002 : 0.55,
        noiseUv,
        List.of(),
        new Waveform(-200, mean),
        a,
        b,
        present ? peaks : List.of());
  }

  private static Waveform half(double sizeUv, double noiseUv, Random random) {
    double[] uv = new double[700];
    for (int hz = 2; hz <= 20; hz += 2) {
      double phase = random.nextDouble(2 * Math.PI);
      for (int i = 0; i < uv.length; i++) {
        uv[i] +=
            1.1 * noiseUv / Math.sqrt(hz / 2.0) * Math.sin(2 * Math.PI * hz * i / 1000 + phase);
      }
    }
    return new Waveform(
        -200,
        IntStream.range(0, 700)
            .mapToObj(
                i ->
                    uv[i]
                        + sizeUv
                            * (0.3 * bump(i - 255, 18)
                                - bump(i - 310, 28)
                                + 0.9 * bump(i - 395, 45)))
            .toList());
  }

  private static double bump(double ms, double widthMs) {
    return Math.exp(-ms * ms / (widthMs * widthMs));
  }
}

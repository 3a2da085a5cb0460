package org.hearken.app;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.patients.Sex;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Patients and runs with known figures, for tests of the screens. */
public final class MadeUp {
  private MadeUp() {}

  public static Patient patient(String recordNumber, String familyName) {
    return new Patient(
        UUID.randomUUID(),
        recordNumber,
        familyName,
        "Example",
        LocalDate.of(1970, 4, 3),
        Sex.UNKNOWN,
        HearingDevice.NONE,
        HearingDevice.NONE,
        "");
  }

  /** A run whose average has its P2, of the given size, at 180 ms. Size 0 is an absent response. */
  public static Run run(Ear ear, int hz, double levelDbHl, double p2Uv, int sweeps) {
    Waveform average = response(p2Uv, 0);
    boolean present = p2Uv > 0;
    List<Peak> peaks =
        List.of(
            new Peak("P1", 50, average.uv().get(250)),
            new Peak("N1", 100, average.uv().get(300)),
            new Peak("P2", 180, average.uv().get(380)));
    RunResult result =
        new RunResult(
            present ? Grounds.DETECTED : Grounds.NOT_DETECTED,
            sweeps + 2,
            sweeps,
            Map.of(DropReason.ARTEFACT, 2),
            present ? 60.0 : 8.0,
            present ? 0.0003 : 0.52,
            1.2,
            List.of(),
            average,
            response(p2Uv, 1.5),
            response(p2Uv, -1.5),
            present ? peaks : List.of());
    return new Run(
        UUID.randomUUID(),
        Instant.now(),
        new Stimulus.Tone(ear, Transducer.INSERT, hz, new DbHl(levelDbHl), null),
        false,
        false,
        PatientState.AWAKE,
        AnalysisSettings.standard(AgeGroup.ADULT),
        RunResult.ANALYSIS_VERSION,
        result,
        new RecordingFile(UUID.randomUUID() + ".bdf", "0".repeat(64)),
        RunReview.NONE);
  }

  /** The same result, to another sound or in another state. */
  public static Run played(Run like, Stimulus stimulus, PatientState state) {
    return new Run(
        like.id(),
        like.startedAt(),
        stimulus,
        false,
        false,
        state,
        like.settings(),
        like.analysisVersion(),
        like.result(),
        like.recording(),
        like.review());
  }

  /** Stores a simulated session for a patient who is already stored. */
  public static SessionRecord session(Records records, Patient patient, List<Run> runs) {
    Calibration calibration =
        new Calibration(
            Coupler.ER3A_2CC,
            LocalDate.of(2024, 1, 2),
            "Tester",
            List.of(new Calibration.Reading(Ear.RIGHT, 1000, new DbFs(-30), new DbSpl(70))));
    Setup setup =
        new Setup(
            "Adult tone bursts",
            "{}",
            "Simulated unit",
            "simulated:",
            "{}",
            List.of(calibration),
            true);
    Session session = new Session(UUID.randomUUID(), patient.id(), Instant.now(), setup, "");
    records.add(session);
    runs.forEach(run -> records.add(session.id(), run));
    return records.session(session.id());
  }

  private static Waveform response(double p2Uv, double rippleUv) {
    List<Double> uv = new ArrayList<>();
    for (int ms = -200; ms <= 500; ms++) {
      double wave = 0.3 * bump(ms, 50, 12) - 1.1 * bump(ms, 100, 18) + bump(ms, 180, 28);
      uv.add(p2Uv * wave + rippleUv * Math.sin(ms / 13.0));
    }
    return new Waveform(-200, uv);
  }

  private static double bump(int ms, double centreMs, double widthMs) {
    return Math.exp(-0.5 * Math.pow((ms - centreMs) / widthMs, 2));
  }
}

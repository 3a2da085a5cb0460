package org.hearken.app;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Whole visits with known figures, for tests of the review. */
public final class MadeUpVisits {
  private MadeUpVisits() {}

  public static SessionRecord store(
      Records records,
      Patient patient,
      String at,
      boolean simulated,
      List<Run> runs,
      List<Threshold> thresholds) {
    Calibration calibration =
        new Calibration(
            Coupler.ER3A_2CC,
            LocalDate.of(2024, 1, 2),
            "Tester",
            List.of(new Calibration.Reading(Ear.RIGHT, 1000, new DbFs(-30), new DbSpl(70))));
    Setup setup =
        new Setup("Made up", "{}", "Unit", "simulated:", "{}", List.of(calibration), simulated);
    Session session =
        new Session(UUID.randomUUID(), patient.id(), Instant.parse(at + "T12:00:00Z"), setup, "");
    records.add(session);
    runs.forEach(run -> records.add(session.id(), run));
    thresholds.forEach(threshold -> records.put(session.id(), threshold));
    return records.session(session.id());
  }

  /** Forty runs, of which 24 are short and undecided. */
  public static List<Run> adaptiveRuns() {
    List<Run> runs = new ArrayList<>();
    for (Ear ear : Ear.SIDES) {
      for (int hz = 500; hz <= 4000; hz *= 2) {
        for (int step = 0; step < 5; step++) {
          Stimulus tone =
              new Stimulus.Tone(ear, Transducer.INSERT, hz, new DbHl(70 - 10 * step), null);
          runs.add(
              run(
                  tone,
                  step < 2 ? 6 - 2 * step : 0,
                  step < 2 ? Grounds.DETECTED : Grounds.TOO_FEW_SWEEPS));
        }
      }
    }
    return runs;
  }

  public static List<Threshold> thresholds(int worseDb) {
    return List.of(
        threshold(Ear.RIGHT, 500, found(15 + worseDb), false),
        threshold(Ear.RIGHT, 1000, found(20 + worseDb), false),
        threshold(Ear.RIGHT, 2000, new Estimate.Inconclusive(), false),
        threshold(Ear.RIGHT, 4000, found(45 + worseDb), false),
        threshold(Ear.LEFT, 500, found(40 + worseDb), false),
        threshold(Ear.LEFT, 1000, found(55 + worseDb), false),
        threshold(Ear.LEFT, 2000, found(80 + worseDb), true),
        threshold(Ear.LEFT, 4000, new Estimate.NoResponse(new DbHl(100)), false));
  }

  /** What {@link #adaptiveRuns} bear out. The other ear could have answered at left 2 kHz. */
  public static List<Threshold> adaptiveThresholds() {
    return thresholds(0).stream()
        .map(one -> threshold(one.point().ear(), one.point().hz(), found(50), one.crossHearing()))
        .toList();
  }

  /** /s/ has no response at any level, and the others none at 55 dB SPL. */
  public static List<Run> aidedRuns() {
    List<Run> runs = new ArrayList<>();
    for (String sound : List.of("/m/", "/g/", "/t/", "/s/")) {
      for (int level = 55; level <= 75; level += 10) {
        boolean heard = level > 55 && !sound.equals("/s/");
        Stimulus speech = new Stimulus.Speech(Ear.BOTH, sound, new DbSpl(level), true);
        runs.add(
            run(
                speech,
                heard ? (level - 50) / 4.0 : 0,
                heard ? Grounds.DETECTED : Grounds.NOT_DETECTED));
      }
    }
    return runs;
  }

  private static Run run(Stimulus stimulus, double p2Uv, Grounds grounds) {
    Run like = MadeUp.run(Ear.RIGHT, 1000, 60, p2Uv, grounds == Grounds.TOO_FEW_SWEEPS ? 10 : 40);
    return new Run(
        like.id(),
        like.startedAt(),
        stimulus,
        false,
        true,
        like.state(),
        like.settings(),
        like.analysisVersion(),
        like.result().withGrounds(grounds),
        like.recording(),
        RunReview.NONE);
  }

  private static Estimate found(int dbEhl) {
    return new Estimate.Found(
        new DbHl(dbEhl + 10), dbEhl, new Estimate.Interval(dbEhl - 9, dbEhl + 8));
  }

  private static Threshold threshold(Ear ear, int hz, Estimate estimate, boolean crossHearing) {
    return new Threshold(
        new AudiogramPoint(ear, Transducer.INSERT, hz),
        SearchKind.ADAPTIVE,
        estimate,
        false,
        crossHearing,
        null);
  }
}

package org.hearken.app.report;

import static org.hearken.analysis.Grounds.DETECTED;
import static org.hearken.analysis.Grounds.NOT_DETECTED;
import static org.hearken.analysis.Grounds.TOO_FEW_SWEEPS;
import static org.hearken.analysis.Grounds.TOO_NOISY;
import static org.hearken.stimulus.Ear.LEFT;
import static org.hearken.stimulus.Ear.RIGHT;
import static org.hearken.stimulus.Transducer.BONE;
import static org.hearken.stimulus.Transducer.INSERT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Look;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Overrule;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Sex;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdConflict;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Made-up sessions of the size and kind that the automatic tests leave. */
final class ClinicalSessions {
  private final List<Run> runs = new ArrayList<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private final AgeGroup age;

  private ClinicalSessions(AgeGroup age) {
    this.age = age;
  }

  static SessionRecord adultAudiogram() {
    ClinicalSessions made = new ClinicalSessions(AgeGroup.ADULT);
    made.search(RIGHT, INSERT, 500, 10, false);
    made.search(RIGHT, INSERT, 1000, 15, false);
    made.search(RIGHT, INSERT, 2000, 30, false);
    made.search(RIGHT, INSERT, 4000, 50, false);
    made.search(LEFT, INSERT, 500, 45, false);
    made.search(LEFT, INSERT, 1000, 60, true);
    made.search(LEFT, INSERT, 2000, 70, true);
    made.add(new Stimulus.Tone(LEFT, INSERT, 4000, new DbHl(60), null), TOO_FEW_SWEEPS, 10);
    made.add(new Stimulus.Tone(LEFT, INSERT, 4000, new DbHl(90), new DbHl(50)), NOT_DETECTED, 120);
    made.thresholds.add(
        new Threshold(
            new AudiogramPoint(LEFT, INSERT, 4000),
            SearchKind.ADAPTIVE,
            new Estimate.NoResponse(new DbHl(90)),
            true,
            false,
            null));
    made.thresholds.set(
        3,
        made.thresholds
            .get(3)
            .overruled(
                new Threshold.Overruling(
                    new Estimate.Found(new DbHl(55), 45, null),
                    "Clear N1 at 55 dB.",
                    Examples.START,
                    List.of(new ThresholdConflict(ThresholdConflict.Kind.RESPONSE_MISSING, 55)))));
    return made.record(
        Examples.patient("Demo", "Adult", HearingDevice.NONE),
        "Alert throughout. Refer for the asymmetry.");
  }

  static SessionRecord infantAided() {
    ClinicalSessions made = new ClinicalSessions(AgeGroup.INFANT);
    made.aidedGrid();
    for (String sound : List.of("/m/", "/g/", "/t/", "/s/")) {
      made.speech(sound, 65, false, NOT_DETECTED);
      made.speech(sound, 75, false, sound.equals("/m/") ? DETECTED : NOT_DETECTED);
    }
    made.speech("/m/", 75, false, DETECTED);
    Patient infant =
        new Patient(
            UUID.randomUUID(),
            "000124",
            "Demo",
            "Infant",
            LocalDate.of(2023, 8, 20),
            Sex.MALE,
            HearingDevice.HEARING_AID,
            HearingDevice.HEARING_AID,
            "",
            30);
    return made.record(infant, "");
  }

  static SessionRecord mixed() {
    ClinicalSessions made = new ClinicalSessions(AgeGroup.ADULT);
    made.search(RIGHT, INSERT, 500, 40, false);
    made.search(RIGHT, INSERT, 2000, 45, false);
    made.search(RIGHT, BONE, 500, 10, false);
    made.search(RIGHT, BONE, 2000, 15, true);
    made.search(LEFT, BONE, 500, 20, true);
    made.search(LEFT, BONE, 2000, 35, false);
    made.thresholds.add(
        new Threshold(
            new AudiogramPoint(LEFT, INSERT, 2000),
            SearchKind.BRACKET,
            new Estimate.Inconclusive(),
            false,
            false,
            null));
    UUID group = UUID.randomUUID();
    made.runs.add(
        Examples.run(LEFT, 500, 40, DETECTED)
            .withReview(new RunReview(List.of(new Peak("N1", 123, -4)), null, group)));
    made.runs.add(
        Examples.run(LEFT, 500, 40, Examples.result(DETECTED, 4, 9))
            .withReview(new RunReview(null, null, group)));
    made.runs.add(
        Examples.run(LEFT, 500, 30, DETECTED)
            .withReview(
                new RunReview(
                    List.of(),
                    new Overrule(Decision.ABSENT, "Alpha rhythm, not a response.", Examples.START),
                    null)));
    made.aidedGrid();
    return made.record(Examples.patient("Demo", "Mixed", HearingDevice.HEARING_AID), "");
  }

  private void aidedGrid() {
    for (String sound : List.of("/m/", "/g/")) {
      speech(sound, 65, true, DETECTED);
      speech(sound, 65, true, DETECTED);
      speech(sound, 55, true, sound.equals("/m/") ? DETECTED : TOO_NOISY);
    }
    speech("/t/", 65, true, NOT_DETECTED);
    speech("/t/", 75, true, DETECTED);
    speech("/s/", 65, true, NOT_DETECTED);
    speech("/s/", 75, true, NOT_DETECTED);
  }

  private void speech(String sound, double dbSpl, boolean aided, Grounds grounds) {
    add(
        new Stimulus.Speech(Ear.BOTH, sound, new DbSpl(dbSpl), aided),
        grounds,
        grounds == DETECTED ? 40 : 120);
  }

  private void search(Ear ear, Transducer transducer, int hz, double dbEhl, boolean masked) {
    int[] aboveDb = {30, 15, 10, 5, -5};
    int[] sweeps = {10, 40, 55, 25, 5};
    for (int i = 0; i < sweeps.length; i++) {
      DbHl level = new DbHl(dbEhl + aboveDb[i]);
      DbHl noise = Masking.masker(new Stimulus.Tone(ear, transducer, hz, level, null), INSERT, 0);
      add(
          new Stimulus.Tone(ear, transducer, hz, level, masked ? noise : null),
          i == 1 ? DETECTED : TOO_FEW_SWEEPS,
          sweeps[i]);
    }
    thresholds.add(
        new Threshold(
            new AudiogramPoint(ear, transducer, hz),
            SearchKind.ADAPTIVE,
            new Estimate.Found(
                new DbHl(dbEhl + 15), dbEhl, new Estimate.Interval(dbEhl - 12.5, dbEhl + 10)),
            masked,
            !masked && (ear == LEFT || transducer == BONE),
            null));
  }

  private void add(Stimulus stimulus, Grounds grounds, int sweeps) {
    RunResult like = Examples.result(grounds, 6, runs.size());
    RunResult result =
        new RunResult(
            grounds,
            sweeps + 3,
            sweeps,
            like.dropped(),
            like.t2(),
            like.p(),
            like.residualNoiseUv(),
            List.of(new Look(sweeps, 0.5, 0.005, grounds == DETECTED ? 0.0012 : 0.41, 0.005)),
            like.average(),
            like.halfA(),
            like.halfB(),
            like.peaks());
    AnalysisSettings settings =
        AnalysisSettings.standard(age)
            .withLooks(10, 120)
            .withDetector(DetectorKind.GUIDED)
            .withFalseRate(runs.size() % 2 == 0 ? 0.05 : 0.01);
    runs.add(
        new Run(
            UUID.randomUUID(),
            Examples.START.plusSeconds(25L * runs.size()),
            stimulus,
            true,
            true,
            PatientState.AWAKE,
            settings,
            1,
            result,
            new RecordingFile("a.bdf", "00"),
            RunReview.NONE));
  }

  private SessionRecord record(Patient patient, String comment) {
    SessionRecord plain = Examples.session(patient, comment, true, runs);
    return new SessionRecord(patient, plain.session(), plain.impedanceChecks(), runs, thresholds);
  }
}

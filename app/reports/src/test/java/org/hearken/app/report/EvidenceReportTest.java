package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Look;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Overrule;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;

/** What a second audiologist needs to check a threshold from the page. */
class EvidenceReportTest {
  private static final Patient PATIENT = Examples.patient("Demo", "Adult", HearingDevice.NONE);

  @Test
  void aStackSaysWhatItsThresholdRestsOnAndEachTraceWhatDecidedIt() throws IOException {
    List<Run> runs =
        List.of(
            tone(40, Grounds.DETECTED), tone(30, Grounds.NOT_DETECTED), tone(40, Grounds.DETECTED));

    assertThat(printed(runs))
        .contains(
            "500 Hz, inserts – Not tested 40 30 Confirmed",
            "Confirmed: 30 dB eHL. Present at 40 dB HL (runs 1, 3). Absent at 30 dB HL (run 2).",
            "The threshold is the response’s level less 10 dB.",
            "40 sweeps, noise 1.25 µV, N1–P2 7.5 µV",
            "Template p 0.0012, under its limit of 0.0071",
            "120 sweeps, noise 1.25 µV T² p 0.55 (limit 0.00090); Template p 0.41 (limit 0.0071)");
  }

  @Test
  void aLimitIsNeverPrintedAsAThreshold() throws IOException {
    assertThat(printed(List.of(tone(60, Grounds.DETECTED), tone(40, Grounds.DETECTED))))
        .contains("40 ≤ 40 At most", "At most: 40 dB eHL or better.", "This or better");
  }

  @Test
  void anOverruledLevelNoLongerReadsAsAResponse() throws IOException {
    Run overruled =
        tone(40, Grounds.DETECTED)
            .withReview(
                new RunReview(null, new Overrule(Decision.ABSENT, "Alpha", Examples.START), null));
    Threshold searched =
        new Threshold(
            new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 500),
            SearchKind.ADAPTIVE,
            new Estimate.Found(new DbHl(40), 25, new Estimate.Interval(15, 35)),
            false,
            false,
            null);

    assertThat(printed(List.of(overruled), searched))
        .contains(
            "‡ Not settled. Left 500 Hz: The search gave 25 dB eHL (15 to 35). A run at 40 dB HL is absent")
        .doesNotContain("40 25 (15 to 35)");
  }

  @Test
  void sleepIsToldWhereverNoResponseIs() throws IOException {
    Stimulus speech = new Stimulus.Speech(Ear.BOTH, "/m/", new DbSpl(65), true);
    Run absent = tone(80, Grounds.NOT_DETECTED);
    List<Run> runs =
        List.of(
            run(speech, absent.result(), PatientState.ASLEEP),
            run(absent.stimulus(), absent.result(), PatientState.ASLEEP));

    assertThat(printed(runs))
        .contains(
            "we saw no response at a normal speaking level (while asleep).",
            "The patient was asleep for this test.",
            "Left 500 Hz: the patient was asleep");
  }

  private static String printed(List<Run> runs, Threshold... stored) throws IOException {
    SessionRecord plain = Examples.session(PATIENT, "", true, runs);
    SessionRecord record =
        new SessionRecord(PATIENT, plain.session(), List.of(), runs, List.of(stored));
    try (PDDocument pdf = Loader.loadPDF(SessionReport.bytes(record, ClinicDetails.named("")))) {
      return new PDFTextStripper().getText(pdf).replaceAll("[\\s\u00a0]+", " ");
    }
  }

  private static Run tone(double level, Grounds grounds) {
    RunResult like = Examples.result(grounds, 5, 1);
    boolean present = grounds == Grounds.DETECTED;
    RunResult result =
        new RunResult(
            grounds,
            like.presented(),
            like.accepted(),
            like.dropped(),
            8.4,
            0.55,
            1.25,
            List.of(new Look(like.accepted(), 0.55, 0.0009, present ? 0.0012 : 0.41, 0.0071)),
            like.average(),
            like.halfA(),
            like.halfB(),
            present ? List.of(new Peak("N1", 110, -4), new Peak("P2", 195, 3.5)) : List.of());
    return run(
        new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 500, new DbHl(level), null),
        result,
        PatientState.AWAKE);
  }

  private static Run run(Stimulus stimulus, RunResult result, PatientState state) {
    return new Run(
        UUID.randomUUID(),
        Examples.START,
        stimulus,
        false,
        false,
        state,
        Examples.SETTINGS,
        1,
        result,
        new RecordingFile("a.bdf", "00"),
        RunReview.NONE);
  }
}

package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Grounds;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.DateStyle;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClinicalReportTest {
  @TempDir Path folder;

  private List<String> pages(SessionRecord record) throws IOException {
    Path pdf = folder.resolve("report.pdf");
    SessionReport.write(record, ClinicDetails.named("Demo Hearing Clinic"), pdf);
    return PrintedPages.of(pdf);
  }

  @Test
  void putsAnAdaptiveAudiogramOnTheFirstPageAndKeepsTheRestShort() throws IOException {
    List<String> pages = pages(ClinicalSessions.adultAudiogram());

    assertThat(pages).hasSizeLessThanOrEqualTo(6);
    assertThat(pages.get(0))
        .contains(
            "500 Hz, inserts 25 10 (−2 to 20) Estimated 60 45 (33 to 55) † Estimated",
            "1 kHz, inserts 30 15 (3 to 25) Estimated 75, masked 60 (48 to 70) Estimated",
            "4 kHz, inserts – 45 * Estimated – No response †",
            "Right 4 kHz: The audiologist decided knowing this. The runs at 55 dB HL show no response.",
            "† Left 500 Hz: the other ear could be the one that answered",
            "Right 4 kHz: set by the audiologist. Automatic result: 50 dB eHL (38 to 60). Reason: Clear N1 at 55 dB.",
            "Left 4 kHz: No response up to 90 dB HL",
            "Air, masked",
            "Refer for the asymmetry.");
    assertThat(String.join(" ", pages))
        .contains(
            "Inconclusive (few sweeps)",
            "90 (50) Awake 120 / 3 1.25 8.4 0.55 0.41",
            "Adaptive search:",
            "The guided detector joins")
        .containsOnlyOnce("Adult settings")
        .doesNotContain(
            "Undecided",
            "Inconclusive at",
            "Needs a repeat",
            "Bracketing",
            "over a year",
            "Bone vibrator");
  }

  @Test
  void tellsAFamilyWhatTheirInfantRespondedTo() throws IOException {
    assertThat(pages(ClinicalSessions.infantAided()).get(0))
        .contains(
            "Age at the test 7 mo",
            "Corrected age 4 mo, for birth at 30 weeks",
            "The calibration of the loudspeaker was over a year old",
            "“moon”: the brain responded at soft and normal speaking levels.",
            "“go”: the brain responded at a normal speaking level; we could not tell at a soft speaking level.",
            "“tea”: a possible response at a loud speaking level needs to be checked again; we saw no response at a normal",
            "Without hearing aids",
            "does not prove that a sound is not heard")
        .doesNotContain("audiogram");
  }

  @Test
  void showsTheReviewBesideTheAutomaticResults() throws IOException {
    assertThat(String.join(" ", pages(ClinicalSessions.mixed())))
        .contains(
            "500 Hz, inserts 55 40 (28 to 50) Estimated 40 30 Confirmed",
            "2 kHz, inserts 60 45 (33 to 55) Estimated – Inconclusive",
            "overruled to absent. Automatic result: present. Reason: Alpha rhythm, not a response.",
            "31+32 40 80 / 6 0.88 – – – – 123 – Present Merged",
            "Peaks marked by the audiologist.",
            "Right ear, 500 Hz, bone vibrator",
            "Bone vibrator B71",
            "10 dB is subtracted");
  }

  /** Each run is a level and P(resent), A(bsent) or I(nconclusive). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      60P 40P 20I     | Present down to 40 dB HL, and no quieter level was absent: the threshold may be lower. Inconclusive at 20 dB HL. The EEG was too noisy to tell.
      60P             | A response at 60 dB HL needs a repeat before it counts.
      60P 40A 20P     | Absent at 40 dB HL. A response at 20, 60 dB HL needs a repeat before it counts.
      80A 60A 40P 40P | Present at 40 dB HL but absent at 60, 80 dB HL.
      60A 80I 80A     | No response up to 80 dB HL, the loudest level played.
      20A 80I         | Absent at 20 dB HL. Inconclusive at 80 dB HL. The EEG was too noisy to tell.
      """)
  void saysWhyAPointHasNoThreshold(String runs, String why) {
    Map<Character, Grounds> grounds =
        Map.of('P', Grounds.DETECTED, 'A', Grounds.NOT_DETECTED, 'I', Grounds.TOO_NOISY);
    SessionRecord record =
        Examples.session(
            Examples.patient("Demo", "", HearingDevice.NONE),
            "",
            false,
            Arrays.stream(runs.split(" "))
                .map(
                    run ->
                        Examples.run(
                            Ear.LEFT,
                            500,
                            Integer.parseInt(run.substring(0, 2)),
                            grounds.get(run.charAt(2))))
                .toList());
    List<ThresholdResult> results = ThresholdResults.of(record);

    assertThat(new ThresholdRemarks(record, results).why(results.get(0).threshold()))
        .isEqualTo(why);
  }

  @Test
  void writesEveryDateInTheClinicsOrder() throws IOException {
    ClinicDetails clinic =
        new ClinicDetails("Demo", null, ClinicDetails.Paper.A4, 50, DateStyle.MONTH_FIRST);
    byte[] pdf = SessionReport.bytes(ClinicalSessions.infantAided(), clinic);
    try (PDDocument report = Loader.loadPDF(pdf)) {
      assertThat(new PDFTextStripper().getText(report))
          .containsPattern("[A-Z][a-z]{2} \\d{1,2}, \\d{4}")
          .doesNotContainPattern("\\d [A-Z][a-z]{2} \\d{4}");
    }
  }
}

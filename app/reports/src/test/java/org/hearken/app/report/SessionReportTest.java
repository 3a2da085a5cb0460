package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearken.analysis.Grounds.DETECTED;
import static org.hearken.analysis.Grounds.NOT_DETECTED;
import static org.hearken.analysis.Grounds.TOO_NOISY;
import static org.hearken.app.report.Examples.run;
import static org.hearken.stimulus.Ear.LEFT;
import static org.hearken.stimulus.Ear.RIGHT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hearken.analysis.Grounds;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionReportTest {
  private static final Patient ADULT = Examples.patient("Demo", "Adult", HearingDevice.NONE);

  @TempDir Path folder;

  private Path write(SessionRecord record) throws IOException {
    Path pdf = folder.resolve("report.pdf");
    SessionReport.write(record, ClinicDetails.named("Demo Hearing Clinic"), pdf);
    return pdf;
  }

  @Test
  void tellsTheWholeSessionWhateverTheLocale() throws IOException {
    List<Run> runs =
        List.of(
            run(RIGHT, 1000, 60, DETECTED),
            run(RIGHT, 1000, 40, DETECTED),
            run(RIGHT, 1000, 20, NOT_DETECTED),
            run(LEFT, 1000, 60, NOT_DETECTED),
            run(LEFT, 1000, 90, DETECTED),
            run(RIGHT, 4000, 60, TOO_NOISY),
            run(RIGHT, 4000, 60, Examples.noSweeps()),
            run(RIGHT, 500, 70, NOT_DETECTED));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    String text;
    try {
      text =
          PrintedPages.text(
              write(
                  Examples.session(
                      ADULT, "Calm throughout.\nReview in {0} weeks' time.", false, runs)));
    } finally {
      Locale.setDefault(before);
    }

    assertThat(text)
        .contains(
            "Demo Hearing Clinic",
            "Age at the test 53 y",
            "Tested 24 Mar 2024, 10:00",
            "right ear Hearing aid",
            "500 Hz, inserts – No response – Not tested",
            "1 kHz, inserts 40 30 Estimated – Inconclusive",
            "4 kHz, inserts – Inconclusive – Not tested",
            "Right 500 Hz: No response up to 70 dB HL",
            "Left 1 kHz: Absent at 60 dB HL. A response at 90 dB HL needs a repeat",
            "Calm throughout. Review in {0} weeks' time.",
            "Right ear, 1 kHz, insert earphones (dB HL) 1 10:05 60 Awake 40 / 3 1.25 61.3 < 0.0001 55 110 195 Present 2",
            "Present Needs a repeat before it counts.",
            "Inconclusive The EEG was too noisy to tell.",
            "0 / 12 – – – – – – Inconclusive The signal was flat",
            "No usable sweeps",
            "calibrated on 9 Jan 2024 by Demo Technician",
            "Active 3.2 kΩ (good); reference 12.5 kΩ (poor). The operator confirmed",
            "Run 5: confirmed by the operator.",
            "every 10 accepted sweeps, up to 120",
            "not a certified medical device",
            "Signature")
        .doesNotContain("SIMULATED", "Private note", "This patient has a cochlear implant");
  }

  @Test
  void marksEveryPageOfALongSimulatedSession() throws IOException {
    List<Run> runs =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    run(
                        i % 3 == 0 ? LEFT : RIGHT,
                        i < 30 ? 1000 : 250 << (i % 5),
                        10 * (i % 7),
                        i % 7 > 2 ? DETECTED : NOT_DETECTED))
            .toList();

    List<String> pages = PrintedPages.of(write(Examples.session(ADULT, "", true, runs)));

    assertThat(pages).hasSizeGreaterThan(4);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains(
              "SIMULATED",
              "Demo, Adult",
              "Record 000123",
              "Page " + (i + 1) + " of " + pages.size());
    }
    for (int run = 1; run <= 60; run++) {
      assertThat(String.join(" ", pages))
          .containsOnlyOnce("Run " + run + " ")
          .containsOnlyOnce(" " + run + " 10:05 ");
    }
  }

  @Test
  void saysThatASessionWithoutRunsShowsNothing() throws IOException {
    assertThat(PrintedPages.of(write(Examples.session(ADULT, "", false, List.of()))))
        .singleElement()
        .asString()
        .contains("No runs were recorded")
        .doesNotContain("dB HL");
  }

  @Test
  void keepsLongTextInAnyScriptOnThePage() throws IOException {
    Patient patient =
        Examples.patient(
            "Nguyễn Δοκιμή Тест 試験 " + "W".repeat(300),
            "Demo\0\tX\uD800",
            HearingDevice.COCHLEAR_IMPLANT);
    String comment =
        "اختبار تجريبي and בדיקה and परीक्षण and 시험 and 😀 \u202E\u0007\u200D\uFFFF\r\n\r\n"
            + "A long remark. ".repeat(600)
            + "The end.";

    String text =
        PrintedPages.text(
            write(
                Examples.session(
                    patient, comment, false, List.of(run(LEFT, 500, 60, Grounds.IMPLANT)))));

    assertThat(text)
        .contains(
            "Nguyễn Δοκιμή Тест 試験",
            "Demo X",
            "परीक्षण",
            "시험",
            "The end.",
            "This patient has a cochlear implant");
    assertThat(text.split("remark\\.", -1)).hasSize(601);
  }

  @Test
  void replacesAnEarlierReportAndLeavesNothingElse() throws IOException {
    Files.writeString(folder.resolve("report.pdf"), "earlier");
    SessionRecord record = Examples.session(ADULT, "", false, List.of());

    assertThat(PrintedPages.text(write(record))).contains("Demo, Adult");
    assertThatThrownBy(
            () ->
                SessionReport.write(
                    record, ClinicDetails.named(""), folder.resolve("missing/report.pdf")))
        .hasMessageContainingAll("report.pdf", "folder does not exist");
    assertThatThrownBy(() -> SessionReport.write(record, ClinicDetails.named(""), folder))
        .hasMessageContaining("is a folder");
    assertThat(folder.toFile().list()).containsExactly("report.pdf");
  }
}

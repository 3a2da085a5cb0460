package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Grounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisReportTest {
  @Test
  void listsEachConditionAndEachWarningOnce(@TempDir Path folder) throws IOException {
    Path pdf = folder.resolve("analysis.pdf");
    AnalysisSettings settings = AnalysisSettings.standard(AgeGroup.ADULT);
    List<String> warnings = List.of("The last record is cut short.");

    AnalysisReport.write(
        List.of(
            new AnalysisReport.Entry(
                "data/one.edf",
                "loud",
                settings,
                Examples.result(Grounds.DETECTED, 6, 1),
                false,
                warnings),
            new AnalysisReport.Entry(
                "data/one.edf",
                "quiet",
                settings,
                Examples.result(Grounds.NOT_DETECTED, 0, 2),
                false,
                warnings),
            new AnalysisReport.Entry(
                "two.bdf", "tone", settings, Examples.noSweeps(), true, List.of())),
        pdf);

    assertThat(PrintedPages.of(pdf)).allMatch(page -> page.contains("SIMULATED"));
    assertThat(PrintedPages.text(pdf))
        .contains(
            "1 data/one.edf 40 / 3 1.25 61.3 < 0.0001 55 110 195 Present Condition: loud",
            "two.bdf (simulated)",
            "Rejected: 12 × flat signal.",
            "looks for a response once")
        .containsOnlyOnce("data/one.edf: The last record is cut short.");
  }
}

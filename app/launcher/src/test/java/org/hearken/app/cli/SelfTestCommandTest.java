package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfTestCommandTest {
  @TempDir Path folder;

  @Test
  void aSoundUnitPassesEveryStep() throws IOException {
    Path pdf = folder.resolve("test.pdf");
    Invocation run =
        Invocation.of(
            "selftest", "--device", "simulated:", "--sweeps", 10, "--report", pdf, "--json");
    assertThat(run.json(0).get("verdict").asText()).as(run.err()).isEqualTo("passed");
    assertThat(run.json(0).get("simulated").asBoolean()).isTrue();
    assertThat(text(pdf))
        .contains(
            "SIMULATED",
            "Passed: every figure",
            "Low cut-off 0.16 Hz at most 1 Hz Passed",
            "nV/√Hz",
            "Artificial patient: Passed");
  }

  @Test
  void anAcCoupledInputFailsWithItsRemedy() throws IOException {
    Path pdf = folder.resolve("test.pdf");
    Invocation run =
        Invocation.of(
            "selftest",
            "--device",
            "simulated:",
            "--steps",
            "cut_offs",
            "--low-cut-hz",
            16,
            "--report",
            pdf,
            "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json(0).at("/steps/1/checks/0/value").asDouble())
        .isCloseTo(16, withinPercentage(5));
    assertThat(text(pdf))
        .contains("Failed: do not test patients", "AC-coupled", "This step was not run");
  }

  @Test
  void partOfTheTestIsNoPass() throws IOException {
    JsonNode result =
        Invocation.of("selftest", "--device", "simulated:", "--steps", "noise", "--json").json(0);
    assertThat(result.at("/steps/0/verdict").asText()).isEqualTo("passed");
    assertThat(result.get("verdict").asText()).isEqualTo("incomplete");
  }

  @ParameterizedTest
  @CsvSource({
    "--attenuator-uv,NaN,200 to 5000",
    "--sweeps,3,10 to 1000",
    "--low-cut-hz,-1,low cut-off",
    "--report,no/such/a.pdf,no such folder"
  })
  void badInputIsNamed(String flag, String value, String named) {
    Invocation run = Invocation.of("selftest", "--device", "simulated:", flag, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(named).hasLineCount(1);
  }

  private static String text(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
    }
  }
}

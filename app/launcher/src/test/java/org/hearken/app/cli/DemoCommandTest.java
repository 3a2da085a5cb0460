package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.patients.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @TempDir Path folder;

  @Test
  void runsAWholeSessionToItsReport() throws IOException {
    Path pdf = folder.resolve("demo.pdf");
    Invocation run = Invocation.of("demo", "--data", folder.resolve("data"), "--report", pdf);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("SIMULATED", "Right 2 kHz: ", "Left 4 kHz: ", "dB eHL");
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(document)).contains("Demo, Adult", "SIMULATED");
    }
  }

  @Test
  void leavesARealClinicAlone() {
    try (Records records = Records.open(folder)) {
      records.setClinicName("A real one");
    }
    Invocation run =
        Invocation.of("demo", "--data", folder, "--report", folder.resolve("demo.pdf"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("real clinic");
  }
}

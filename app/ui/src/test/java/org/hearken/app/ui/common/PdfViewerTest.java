package org.hearken.app.ui.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

class PdfViewerTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void handsTheViewerOneArgumentWhateverTheName(@TempDir Path folder) throws Exception {
    Path pdf = Files.createFile(folder.resolve("-a b;$HOME.pdf"));
    Path seen = folder.resolve("seen");

    PdfViewer.open(pdf, List.of("sh", "-c", "printf %s \"$#:$1\" > \"$0\"", seen.toString()));

    WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> seen.toFile().length() > 0);
    assertThat(seen).hasContent("1:file://" + folder + "/-a%20b;$HOME.pdf");
  }

  @Test
  void saysWhyNothingOpened(@TempDir Path folder) throws IOException {
    Path pdf = folder.resolve("report.pdf");
    List<String> missing = List.of(folder.resolve("no-viewer").toString());
    assertThatThrownBy(() -> PdfViewer.open(pdf, missing)).hasMessageContaining("no longer there");

    Files.createFile(pdf);
    assertThatThrownBy(() -> PdfViewer.open(pdf, missing)).hasMessageContaining("PDF viewer");
  }
}

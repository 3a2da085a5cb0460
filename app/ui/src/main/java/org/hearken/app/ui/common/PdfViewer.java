package org.hearken.app.ui.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hearken.stimulus.text.Messages;

/** The desktop's own program for PDFs, which shows a saved report and prints it. */
public final class PdfViewer {
  /** An opener that fails does so at once; one that works may run as long as the viewer. */
  private static final int FAILS_WITHIN_SECONDS = 3;

  private PdfViewer() {}

  /** Blocks for a moment, so never call it on the FX thread. */
  public static Path open(Path pdf) throws IOException, InterruptedException {
    return open(pdf, opener(System.getProperty("os.name")));
  }

  static Path open(Path pdf, List<String> opener) throws IOException, InterruptedException {
    if (!Files.isRegularFile(pdf)) {
      throw new IOException(Messages.of("pdfGone"));
    }
    List<String> command = new ArrayList<>(opener);
    // As a URI, no name can be taken for an option or split at a comma or a space.
    command.add(pdf.toUri().toASCIIString());
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      throw new IOException(Messages.of("noPdfViewer"), e);
    }
    process.getOutputStream().close();
    if (process.waitFor(FAILS_WITHIN_SECONDS, TimeUnit.SECONDS) && process.exitValue() != 0) {
      throw new IOException(Messages.of("noPdfViewer"));
    }
    return pdf;
  }

  /** Not java.awt.Desktop, whose toolkit can hang beside that of JavaFX. */
  private static List<String> opener(String system) {
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}

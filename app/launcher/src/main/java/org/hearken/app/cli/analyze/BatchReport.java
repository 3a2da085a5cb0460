package org.hearken.app.cli.analyze;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.offline.FileResult;
import org.hearken.app.report.AnalysisReport;

/** The one PDF of a batch of files. */
final class BatchReport {
  private final Path pdf;
  private final List<AnalysisReport.Entry> entries = new ArrayList<>();

  /** Checks the place first, so that a long batch does not end in a refusal. */
  BatchReport(Path pdf) {
    this.pdf = pdf;
    if (Files.isDirectory(pdf)) {
      throw refused("it is a folder");
    }
    if (!Files.isDirectory(pdf.toAbsolutePath().resolveSibling("."))) {
      throw refused("no such folder");
    }
    // "--report *.edf" must not destroy the first recording.
    if (Files.exists(pdf) && !pdf.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw refused("the file exists and is not a PDF");
    }
  }

  void add(String file, FileResult result) {
    for (FileResult.Condition c : result.conditions()) {
      entries.add(
          new AnalysisReport.Entry(
              file, c.label(), c.settings(), c.result(), result.simulated(), result.warnings()));
    }
  }

  /** False if no file gave anything to report. */
  boolean write() {
    if (entries.isEmpty()) {
      return false;
    }
    try {
      AnalysisReport.write(entries, pdf);
      return true;
    } catch (IOException e) {
      throw refused(Failure.cause(e));
    }
  }

  private BadInputException refused(String why) {
    return new BadInputException(pdf + ": cannot write the report: " + why);
  }
}

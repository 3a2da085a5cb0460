package org.hearken.app.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.WaveformColumn.Trace;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.PdfFile;
import org.hearken.app.report.pdf.Stationery;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.patients.ClinicDetails.Paper;
import org.hearken.stimulus.text.Messages;

/** The PDF of recordings that were analysed from files, with no patient attached. */
public final class AnalysisReport {
  /** One condition of one file. */
  public record Entry(
      String file,
      String label,
      AnalysisSettings settings,
      RunResult result,
      boolean simulated,
      List<String> warnings) {}

  private AnalysisReport() {}

  /** Replaces the file only once the whole report is written. */
  public static void write(List<Entry> entries, Path pdf) throws IOException {
    String title = Messages.of("analysis.title");
    String files =
        entries.stream().map(AnalysisReport::fileName).distinct().collect(Collectors.joining(", "));
    PdfFile.write(
        pdf,
        new Stationery(title, files, "", entries.stream().anyMatch(Entry::simulated), Paper.A4),
        pages -> print(pages, entries));
  }

  private static void print(Pages pages, List<Entry> entries) {
    pages.down(6);
    pages.paragraph(Messages.of("analysis.title"), Style.TITLE);
    if (entries.isEmpty()) {
      pages.paragraph(Messages.of("analysis.empty"), Style.BODY);
      return;
    }
    ResultTable table =
        new ResultTable(
            List.of(
                Column.right(Messages.of("analysis.number"), 26),
                Column.left(Messages.of("analysis.recording"), 169)),
            entries.stream().map(Entry::result).toList(),
            entries.stream().map(entry -> entry.settings().paradigm()).toList(),
            63);
    List<WaveformSection.Stack> stacks = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String name =
          (entry.simulated() ? Messages.of("analysis.simulated", entry.file()) : entry.file())
              + "\n"
              + Messages.of("analysis.condition", entry.label());
      table.add(
          List.of(ResultTable.cell(Integer.toString(i + 1)), ResultTable.cell(name)),
          entry.result(),
          dropped(entry.result()));
      Trace trace = new Trace(Messages.of("analysis.entry", i + 1), entry.result());
      stacks.add(
          new WaveformSection.Stack(
              Messages.of("analysis.name", fileName(entry), entry.label()),
              Style.INK,
              List.of(trace)));
    }
    table.print(pages, Messages.of("analysis.results"));
    printWarnings(pages, entries);
    WaveformSection.print(pages, stacks);
    MethodSection.print(
        pages,
        Messages.of("method.files"),
        entries.stream().map(Entry::settings).toList(),
        List.of(),
        0);
  }

  private static void printWarnings(Pages pages, List<Entry> entries) {
    List<String> warnings =
        entries.stream()
            .flatMap(
                entry ->
                    entry.warnings().stream()
                        .map(warning -> Messages.of("analysis.name", entry.file(), warning)))
            .distinct()
            .toList();
    if (!warnings.isEmpty()) {
      pages.heading(Messages.of("analysis.warnings"), 30);
    }
    for (String warning : warnings) {
      pages.bullet(warning, Style.BODY);
    }
  }

  private static String dropped(RunResult result) {
    String reasons =
        new TreeMap<>(result.dropped())
            .entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(
                    count ->
                        Messages.of(
                            "analysis.reason",
                            count.getValue(),
                            Wording.midSentence(count.getKey())))
                .collect(Collectors.joining(", "));
    return reasons.isEmpty() ? "" : Messages.of("analysis.dropped", reasons);
  }

  private static String fileName(Entry entry) {
    return entry.file().replaceFirst("(?s).*[/\\\\]", "");
  }
}

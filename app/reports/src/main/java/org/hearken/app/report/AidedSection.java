package org.hearken.app.report;

import java.util.List;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** The speech sounds: in words for the family, and as grids of waveforms. */
final class AidedSection {
  private AidedSection() {}

  static void printSummary(Pages pages, List<AidedGrid> grids) {
    pages.heading(Messages.of("aided.summary"), 5 * Style.BODY.lineHeight());
    for (AidedGrid grid : grids) {
      List<String> lines = ParentSummary.findings(grid);
      pages.need(3 * Style.BODY.lineHeight());
      pages.paragraph(lines.get(0), Style.BODY.strong());
      for (String line : lines.subList(1, lines.size())) {
        pages.bullet(line, Style.BODY);
      }
      pages.down(3);
    }
    pages.paragraph(String.join(" ", ParentSummary.meaning(grids)), Style.BODY);
  }

  static void printGrids(Pages pages, List<AidedGrid> grids, List<ListedRun> runs) {
    if (grids.isEmpty()) {
      return;
    }
    WaveformRange scale =
        WaveformRange.ofFinished(
            grids.stream().flatMap(grid -> grid.runs().stream()).map(Run::result).toList());
    pages.heading(
        Messages.of("aided.title"),
        3 * Style.NOTE.lineHeight() + AidedGridPlot.height(grids.get(0)));
    pages.paragraph(Messages.of("aided.key"), Style.NOTE);
    for (AidedGrid grid : grids) {
      new AidedGridPlot(pages, grid, scale, runs).print();
      for (String line :
          ListedRun.overrules(
              runs,
              stimulus -> grid.runs().stream().anyMatch(run -> run.stimulus().equals(stimulus)))) {
        pages.paragraph(line, Style.SMALL);
      }
    }
  }

  static String title(Ear ear, boolean aided) {
    return Messages.of(aided ? "aided.aided" : "aided.unaided", Messages.of("aided." + ear));
  }
}

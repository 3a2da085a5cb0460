package org.hearken.app.report;

import java.util.List;
import java.util.stream.Collectors;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.patients.DateStyle;
import org.hearken.patients.Origin;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;

/** How an imported session was made from its file. It stands in place of the equipment. */
final class OriginSection {
  private OriginSection() {}

  static void print(Pages pages, DateStyle dates, Origin origin, List<Run> runs) {
    Table facts = new Table(Style.BODY, List.of(Column.left("", 24), Column.left("", 76)));
    facts.addFacts(
        Messages.of("origin.imported"),
        Messages.of("origin.when", dates.dateAndTime(origin.importedAt()), origin.operator()));
    facts.addFacts(Messages.of("equipment.electrodes"), origin.electrodes());
    facts.addFacts(Messages.of("equipment.impedance"), Messages.of("origin.unknown"));
    facts.addFacts(Messages.of("origin.timing"), Messages.of("origin.latency", origin.latencyMs()));
    if (!origin.warnings().isEmpty()) {
      facts.addFacts(Messages.of("origin.warnings"), String.join("\n", origin.warnings()));
    }
    facts.addFacts(
        Messages.of("equipment.analysis"),
        runs.stream()
            .map(run -> Integer.toString(run.analysisVersion()))
            .distinct()
            .collect(Collectors.joining(", ")));
    pages.heading(Messages.of("origin.title"), 110);
    facts.print(pages);
  }
}

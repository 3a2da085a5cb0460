package org.hearken.app.report;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.hearken.app.plot.GraphPlot;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.PdfFile;
import org.hearken.app.report.pdf.PdfPen;
import org.hearken.app.report.pdf.Stationery;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table;
import org.hearken.app.report.pdf.Table.Cell;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.app.selftest.Check;
import org.hearken.app.selftest.SelfTestResult;
import org.hearken.app.selftest.StepOutcome;
import org.hearken.app.selftest.TestVerdict;
import org.hearken.patients.ClinicDetails.Paper;
import org.hearken.stimulus.text.Messages;

/**
 * The PDF of an equipment self-test: every figure against its limit, then each step's plot and
 * method.
 */
public final class SelfTestReport {
  private static final double GRAPH_HEIGHT = 162;

  private static final Color PASSED = new Color(0x1a7f37);

  private SelfTestReport() {}

  /** Replaces the file only once the whole report is written. */
  public static void write(SelfTestResult result, Path pdf) throws IOException {
    PdfFile.write(
        pdf,
        new Stationery(
            Messages.of("selfTest.title"),
            result.device().name(),
            when(result),
            result.device().simulated(),
            Paper.A4),
        pages -> print(pages, result));
  }

  private static void print(Pages pages, SelfTestResult result) {
    pages.down(6);
    pages.paragraph(Messages.of("selfTest.title"), Style.TITLE);
    pages.paragraph(result.summary(), styled(Style.HEADING, result.verdict()));
    Table facts = new Table(Style.BODY, List.of(Column.left("", 1), Column.left("", 5)));
    facts.addFacts(Messages.of("selfTest.device"), result.device().uri());
    facts.addFacts(
        Messages.of("selfTest.bench"),
        Messages.of("selfTest.setup", result.setup().attenuatorUv(), result.setup().sweeps()));
    facts.print(pages);
    printFigures(pages, result);
    printRemedies(pages, result);
    for (StepOutcome outcome : result.outcomes()) {
      printStep(pages, outcome);
    }
  }

  private static void printFigures(Pages pages, SelfTestResult result) {
    Table table =
        new Table(
            Style.BODY,
            List.of(
                Column.left(Messages.of("selfTest.figure"), 4),
                Column.right(Messages.of("selfTest.measured"), 2),
                Column.right(Messages.of("selfTest.limit"), 2),
                Column.right(Messages.of("selfTest.verdict"), 1.6)));
    for (StepOutcome outcome : result.outcomes()) {
      table.group(new Cell(outcome.step().title(), Style.BODY.strong()));
      for (Check check : outcome.checks()) {
        table.add(
            row(check.quantity().title(), check.text(), check.quantity().limit(), check.verdict()),
            "");
      }
      if (outcome.checks().isEmpty()) {
        table.add(row(outcome.problem(), "", "", outcome.verdict()), "");
      }
    }
    table.print(pages);
    pages.paragraph(Messages.of("selfTest.limits"), Style.NOTE);
  }

  private static void printRemedies(Pages pages, SelfTestResult result) {
    if (result.verdict() != TestVerdict.FAILED) {
      return;
    }
    pages.heading(Messages.of("selfTest.remedies"), 30);
    for (StepOutcome outcome : result.outcomes()) {
      if (outcome.verdict() != TestVerdict.FAILED) {
        continue;
      }
      for (String advice : outcome.advice()) {
        pages.bullet(Messages.of("selfTest.step", outcome.step().title(), advice), Style.BODY);
      }
    }
  }

  private static List<Cell> row(String figure, String value, String limit, TestVerdict verdict) {
    return List.of(
        new Cell(figure, Style.BODY),
        new Cell(value, Style.BODY),
        new Cell(limit, Style.BODY),
        new Cell(verdict.text(), styled(Style.BODY, verdict)));
  }

  private static void printStep(Pages pages, StepOutcome outcome) {
    if (outcome.graph().isEmpty()) {
      return;
    }
    pages.heading(
        Messages.of("selfTest.step", outcome.step().title(), outcome.verdict().text()),
        GRAPH_HEIGHT + 32);
    new GraphPlot(outcome.graph().get(), Pages.WIDTH / PdfPen.PIXEL, GRAPH_HEIGHT / PdfPen.PIXEL)
        .draw(new PdfPen(pages.sheet(), Style.INK, Pages.LEFT, pages.y()));
    pages.down(GRAPH_HEIGHT + 6);
    pages.paragraph(outcome.step().method(), Style.NOTE);
  }

  private static Style styled(Style style, TestVerdict verdict) {
    return style
        .strong()
        .in(
            switch (verdict) {
              case PASSED -> PASSED;
              case INCOMPLETE -> Style.GREY;
              case FAILED -> Style.FAILED;
            });
  }

  private static String when(SelfTestResult result) {
    return DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH)
        .format(result.at().atZone(ZoneId.systemDefault()));
  }
}

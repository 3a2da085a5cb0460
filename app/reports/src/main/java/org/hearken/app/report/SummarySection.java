package org.hearken.app.report;

import java.util.List;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.DateStyle;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.text.Messages;

/** The result, for a reader who will look at nothing else. */
final class SummarySection {
  private SummarySection() {}

  static void print(Pages pages, DateStyle dates, SessionRecord record, List<ListedRun> runs) {
    List<ThresholdResult> thresholds = ThresholdResults.of(record);
    List<AidedGrid> grids = AidedGrid.of(record.runs());
    if (record.session().setup().imported()) {
      pages.paragraph(Messages.of("summary.imported"), Style.BODY.strong());
    }
    if (record.session().setup().softwareTimed()) {
      pages.paragraph(Messages.of("summary.softwareTimed"), Style.BODY.strong());
    }
    if (record.patient().hasImplant() && !runs.isEmpty()) {
      pages.paragraph(Messages.of("summary.implant"), Style.BODY.strong());
    }
    for (Calibration calibration : EquipmentSection.calibrationsUsed(record)) {
      if (calibration.overAYearOld(record.day())) {
        pages.paragraph(
            Messages.of(
                "summary.oldCalibration",
                Wording.midSentence(calibration.coupler().transducer()),
                dates.date(calibration.date())),
            Style.SMALL.strong());
      }
    }
    if (thresholds.isEmpty() && grids.isEmpty()) {
      pages.heading(Messages.of("summary.title"), 20);
      pages.paragraph(
          Messages.of(runs.isEmpty() ? "summary.noRuns" : "summary.unfinished"), Style.BODY);
    }
    if (!thresholds.isEmpty()) {
      if (!grids.isEmpty()) {
        pages.paragraph(Messages.of("summary.speechToo"), Style.BODY);
      }
      pages.heading(Messages.of("audiogram.title"), AudiogramCharts.HEIGHT);
      AudiogramCharts.print(pages, thresholds);
      new AudiogramTable(thresholds).print(pages);
      new ThresholdRemarks(record, thresholds).print(pages, runs);
    }
    if (!grids.isEmpty()) {
      AidedSection.printSummary(pages, grids);
    }
  }
}

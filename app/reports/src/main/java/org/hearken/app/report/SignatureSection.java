package org.hearken.app.report;

import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.Amendment;
import org.hearken.patients.DateStyle;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Signature;
import org.hearken.stimulus.text.Messages;

/** Whether a report is signed, and what has been amended since. */
final class SignatureSection {
  private SignatureSection() {}

  /** Under the title, so that nobody reads the results without knowing. */
  static void printStanding(Pages pages, DateStyle dates, SessionRecord record, Patient now) {
    Signature signature = record.signature();
    if (signature == null) {
      pages.paragraph(Messages.of("sign.unsigned"), Style.BODY.strong());
      return;
    }
    pages.paragraph(
        Messages.of("sign.signed", signature.operator().name(), dates.dateAndTime(signature.at())),
        Style.BODY);
    if (!record.amendments().isEmpty()) {
      pages.paragraph(Messages.of("sign.amended"), Style.BODY.strong());
    }
    if (!identity(dates, now).equals(identity(dates, signature.patient()))) {
      pages.paragraph(identity(dates, now), Style.BODY);
    }
  }

  static void printAmendments(Pages pages, DateStyle dates, SessionRecord record) {
    if (record.amendments().isEmpty()) {
      return;
    }
    pages.heading(Messages.of("amend.title"), 50);
    AmendmentWording wording = new AmendmentWording(record, Figures.PRINT);
    int number = 0;
    for (Amendment amendment : record.amendments()) {
      number++;
      pages.need(50);
      pages.paragraph(
          Messages.of(
              "amend.heading",
              number,
              dates.dateAndTime(amendment.at()),
              amendment.author().name()),
          Style.BODY.strong());
      pages.paragraph(Messages.of("amend.reason", amendment.reason()), Style.BODY);
      for (String line : wording.of(amendment)) {
        pages.bullet(line, Style.BODY);
      }
      pages.down(6);
    }
  }

  private static String identity(DateStyle dates, Patient patient) {
    return Messages.of(
        "sign.detailsChanged",
        patient.displayName(),
        patient.recordNumber(),
        dates.date(patient.birthDate()));
  }
}

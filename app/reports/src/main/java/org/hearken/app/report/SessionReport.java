package org.hearken.app.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.PdfFile;
import org.hearken.app.report.pdf.Stationery;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.patients.Age;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.Origin;
import org.hearken.patients.Patient;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;

/** The PDF of a session, for the doctor who referred the patient. */
public final class SessionReport {
  private static final double SIGNATURE_HEIGHT = 52;
  private static final int CORRECTED_UNTIL_YEARS = 2;

  private SessionReport() {}

  /** Replaces the file only once the whole report is written. */
  public static void write(SessionRecord record, ClinicDetails clinic, Path pdf)
      throws IOException {
    PdfFile.write(pdf, stationery(record, clinic), pages -> print(pages, record, clinic));
  }

  /** The same report, for putting inside another file. */
  public static byte[] bytes(SessionRecord record, ClinicDetails clinic) throws IOException {
    return PdfFile.render(stationery(record, clinic), pages -> print(pages, record, clinic));
  }

  private static Stationery stationery(SessionRecord record, ClinicDetails clinic) {
    Patient patient = record.withSignedPatient().patient();
    String identity =
        Messages.of(
            record.session().setup().imported() ? "session.identityImported" : "session.identity",
            patient.recordNumber(),
            clinic.dates().date(patient.birthDate()),
            clinic.dates().date(record.day()));
    return new Stationery(
        title(record),
        patient.displayName(),
        identity,
        record.session().setup().simulated(),
        clinic.paper());
  }

  private static String title(SessionRecord record) {
    Paradigm paradigm = record.paradigm();
    return Caep.includes(paradigm)
        ? Messages.of("session.title")
        : Messages.of("session.titleOf", paradigm.name());
  }

  private static void print(Pages pages, SessionRecord stored, ClinicDetails clinic) {
    SessionRecord record = stored.withSignedPatient();
    Letterhead.print(pages, clinic, title(record));
    SignatureSection.printStanding(pages, clinic.dates(), record, stored.patient());
    printPatient(pages, record, clinic);
    List<ListedRun> listed = ListedRun.of(record);
    // The conclusion comes first, however many remarks the audiogram needs.
    if (!record.session().comment().isBlank()) {
      pages.heading(Messages.of("session.comment"), 30);
      pages.paragraph(record.session().comment(), Style.BODY);
    }
    SummarySection.print(pages, clinic.dates(), record, listed);
    List<String> mistakes = MistakeWording.of(record);
    if (!mistakes.isEmpty()) {
      pages.heading(Messages.of("mistake.title"), 30);
      mistakes.forEach(line -> pages.paragraph(line, Style.BODY));
    }
    AidedSection.printGrids(pages, AidedGrid.of(record.runs()), listed);
    if (!record.runs().isEmpty()) {
      ToneWaveforms.print(pages, record, listed);
      RunsSection.print(pages, listed);
    }
    Origin origin = record.session().setup().origin();
    if (origin == null) {
      EquipmentSection.print(pages, clinic.dates(), record);
    } else {
      OriginSection.print(pages, clinic.dates(), origin, record.runs());
    }
    if (!record.runs().isEmpty()) {
      MethodSection.print(
          pages,
          Messages.of(origin == null ? "method.recording" : "method.files"),
          record.runs().stream().map(Run::settings).toList(),
          Procedures.of(record),
          SIGNATURE_HEIGHT);
    }
    SignatureSection.printAmendments(pages, clinic.dates(), record);
    if (record.signature() == null) {
      printSignature(pages);
    }
  }

  private static void printPatient(Pages pages, SessionRecord record, ClinicDetails clinic) {
    Patient patient = record.patient();
    Instant tested = record.session().startedAt();
    Age age = Age.of(patient.birthDate(), record.day());
    Age corrected = patient.correctedAge(record.day());
    Integer weeks = patient.gestationWeeks();
    Table name = new Table(Style.BODY, List.of(Column.left("", 17), Column.left("", 83)));
    name.add(
        List.of(
            new Table.Cell(Messages.of("patient.name"), Style.BODY.in(Style.GREY)),
            new Table.Cell(patient.displayName(), Style.BODY.strong())),
        "");
    name.print(pages);
    Table facts =
        new Table(
            Style.BODY,
            List.of(
                Column.left("", 17),
                Column.left("", 35),
                Column.left("", 18),
                Column.left("", 30)));
    facts.addFacts(
        Messages.of("patient.number"),
        patient.recordNumber(),
        Messages.of("patient.tested"),
        clinic.dates().dateAndTime(tested));
    facts.addFacts(
        Messages.of("patient.born"),
        clinic.dates().date(patient.birthDate()),
        Messages.of("patient.RIGHT"),
        Wording.of(patient.rightDevice()));
    facts.addFacts(
        Messages.of("patient.age"),
        age.text(),
        Messages.of("patient.LEFT"),
        Wording.of(patient.leftDevice()));
    if (weeks != null && !corrected.equals(age) && corrected.years() < CORRECTED_UNTIL_YEARS) {
      facts.addFacts(
          Messages.of("patient.corrected"),
          Messages.of(
              corrected.totalDays() == 0 ? "patient.beforeTerm" : "patient.preterm",
              corrected.text(),
              weeks),
          Messages.of("patient.sex"),
          Wording.of(patient.sex()));
    } else {
      facts.addFacts(Messages.of("patient.sex"), Wording.of(patient.sex()));
    }
    facts.print(pages);
  }

  private static void printSignature(Pages pages) {
    pages.need(SIGNATURE_HEIGHT);
    pages.down(40);
    List<String> labels = List.of("sign.name", "sign.signature", "sign.date");
    double gap = 18;
    double width = (Pages.WIDTH + gap) / labels.size() - gap;
    for (int i = 0; i < labels.size(); i++) {
      double left = Pages.LEFT + i * (width + gap);
      pages.sheet().line(left, pages.y(), left + width, pages.y(), Style.GREY, 0.5);
      pages.sheet().text(Messages.of(labels.get(i)), left, pages.y() + 10, Style.NOTE);
    }
  }
}

package org.hearken.app.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.hearken.app.report.pdf.PdfFile;
import org.hearken.app.report.pdf.Stationery;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** The page on which a clinic keeps its recovery key. */
public final class RecoveryKeySheet {
  private RecoveryKeySheet() {}

  public static void write(ClinicDetails clinic, String key, Instant made, Path pdf)
      throws IOException {
    String title = Messages.of("recovery.title");
    String date = clinic.dates().dateAndTime(made);
    PdfFile.write(
        pdf,
        new Stationery(title, clinic.name(), date, false, clinic.paper()),
        pages -> {
          Letterhead.print(pages, clinic, title);
          pages.down(24);
          pages.paragraph(key, Style.TITLE);
          pages.down(24);
          pages.paragraph(Messages.of("recovery.use"), Style.BODY);
          pages.paragraph(Messages.of("recovery.keep"), Style.BODY);
        });
    OwnerOnly.file(pdf);
  }
}

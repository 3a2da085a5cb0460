package org.hearken.app.report;

import java.util.Base64;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.ClinicDetails;

/** The top of a first page: the clinic's name and the title, and its logo on their right. */
final class Letterhead {
  /** Leaves a session report its title on one line. */
  private static final double LOGO_WIDTH = 88;

  private static final double LOGO_HEIGHT = 42;
  private static final double GAP = 12;

  private Letterhead() {}

  static void print(Pages pages, ClinicDetails clinic, String title) {
    double top = pages.y();
    double width = Pages.WIDTH;
    String logo = clinic.logoPngBase64();
    if (logo != null) {
      PDImageXObject image = pages.picture(Base64.getDecoder().decode(logo));
      double scale = Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
      double drawn = scale * image.getWidth();
      pages.sheet().picture(image, Pages.RIGHT - drawn, top, drawn, scale * image.getHeight());
      width -= drawn + GAP;
    }
    pages.down(6);
    if (!clinic.name().isBlank()) {
      lines(pages, clinic.name(), Style.HEADING.in(Style.GREY), width);
    }
    lines(pages, title, Style.TITLE, width);
    if (logo != null) {
      pages.down(Math.max(0, top + LOGO_HEIGHT + 4 - pages.y()));
    }
  }

  private static void lines(Pages pages, String text, Style style, double width) {
    for (String line : pages.flow().wrap(text, style, width)) {
      pages.need(style.lineHeight());
      pages.sheet().text(line, Pages.LEFT, pages.y() + style.size(), style);
      pages.down(style.lineHeight());
    }
    pages.down(4);
  }
}

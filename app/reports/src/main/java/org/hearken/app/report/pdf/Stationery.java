package org.hearken.app.report.pdf;

import java.awt.Color;
import org.hearken.app.plot.Pen.Align;
import org.hearken.patients.ClinicDetails.Paper;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/**
 * What every page carries, so that a loose one still says whose it is.
 *
 * @param name shortened if it must be, to leave room for the whole identity
 */
@ApiStatus.Internal
public record Stationery(
    String title, String name, String identity, boolean simulated, Paper paper) {
  private static final Color WARNING_SHADE = new Color(0xffe9b3);
  private static final Color WARNING_INK = new Color(0x6b3f00);
  private static final double HEADER_BASELINE = 54;
  private static final double FOOTER_MARGIN = 32;

  void print(PdfPage sheet, int page, int pages) {
    TextFlow flow = sheet.flow();
    if (simulated) {
      sheet.box(Pages.LEFT, 24, Pages.WIDTH, 16, WARNING_SHADE);
      sheet.text(
          Messages.of("page.simulated"),
          PdfPage.WIDTH / 2,
          35.5,
          Style.BODY.strong().in(WARNING_INK),
          Align.CENTRE);
    }
    String shownIdentity = flow.shorten(identity, Style.NOTE, Pages.WIDTH * 0.7);
    double room = Pages.WIDTH - flow.width(shownIdentity, Style.NOTE) - 12;
    sheet.text(
        flow.shorten(name, Style.NOTE.strong(), room),
        Pages.LEFT,
        HEADER_BASELINE,
        Style.NOTE.strong());
    sheet.text(shownIdentity, Pages.RIGHT, HEADER_BASELINE, Style.NOTE, Align.RIGHT);
    sheet.line(Pages.LEFT, HEADER_BASELINE + 5, Pages.RIGHT, HEADER_BASELINE + 5, Style.RULE, 0.5);
    double footer = sheet.height() - FOOTER_MARGIN;
    sheet.text(Messages.of("page.footer"), Pages.LEFT, footer, Style.NOTE);
    sheet.text(
        Messages.of("page.number", page, pages), Pages.RIGHT, footer, Style.NOTE, Align.RIGHT);
  }
}

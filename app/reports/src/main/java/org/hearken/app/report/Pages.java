package org.hearken.app.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.hearken.patients.ClinicDetails.Paper;

/** A column of content that runs down the page, and on to new pages as it needs them. */
final class Pages {
  static final double LEFT = 48;
  static final double RIGHT = PdfPage.WIDTH - LEFT;
  static final double WIDTH = RIGHT - LEFT;

  private static final double TOP = 70;
  private static final double BOTTOM_MARGIN = 56;
  private static final double BULLET_INDENT = 11;

  private final PDDocument document;
  private final TextFlow flow;
  private final Paper paper;
  private final List<PdfPage> sheets = new ArrayList<>();
  private double y = TOP;

  Pages(PDDocument document, Paper paper) throws IOException {
    this.paper = paper;
    this.document = document;
    this.flow = new TextFlow(document);
    sheets.add(new PdfPage(document, flow, paper));
  }

  TextFlow flow() {
    return flow;
  }

  PDImageXObject picture(byte[] png) throws IOException {
    return PDImageXObject.createFromByteArray(document, png, "picture");
  }

  List<PdfPage> sheets() {
    return List.copyOf(sheets);
  }

  PdfPage sheet() {
    return sheets.get(sheets.size() - 1);
  }

  /** Where the next thing goes. */
  double y() {
    return y;
  }

  double room() {
    return sheet().height() - BOTTOM_MARGIN - y;
  }

  void down(double height) {
    y += height;
  }

  /** Turns the page unless this much fits on it, and says whether it did. */
  boolean need(double height) throws IOException {
    if (height <= room() || y == TOP) {
      return false;
    }
    sheets.add(new PdfPage(document, flow, paper));
    y = TOP;
    return true;
  }

  /** A heading that stays on one page with so much of what follows. */
  void heading(String text, double following) throws IOException {
    down(12);
    need(Style.HEADING.lineHeight() + 6 + following);
    lines(text, Style.HEADING, 0);
    rule();
    down(6);
  }

  void paragraph(String text, Style style) throws IOException {
    lines(text, style, 0);
    down(4);
  }

  void bullet(String text, Style style) throws IOException {
    need(2 * style.lineHeight());
    sheet().text("•", LEFT + 1, y + style.size(), style);
    lines(text, style, BULLET_INDENT);
    down(2);
  }

  void rule() throws IOException {
    sheet().line(LEFT, y, RIGHT, y, Style.RULE, 0.5);
  }

  private void lines(String text, Style style, double indent) throws IOException {
    List<String> lines = flow.wrap(text, style, WIDTH - indent);
    need(Math.min(2, lines.size()) * style.lineHeight());
    for (String line : lines) {
      need(style.lineHeight());
      sheet().text(line, LEFT + indent, y + style.size(), style);
      down(style.lineHeight());
    }
  }
}

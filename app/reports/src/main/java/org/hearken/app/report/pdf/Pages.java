package org.hearken.app.report.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.hearken.patients.ClinicDetails.Paper;
import org.jetbrains.annotations.ApiStatus;

/** A column of content that runs down the page, and on to new pages as it needs them. */
@ApiStatus.Internal
public final class Pages {
  public static final double LEFT = 48;
  public static final double RIGHT = PdfPage.WIDTH - LEFT;
  public static final double WIDTH = RIGHT - LEFT;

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

  public TextFlow flow() {
    return flow;
  }

  public PDImageXObject picture(byte[] png) {
    try {
      return PDImageXObject.createFromByteArray(document, png, "picture");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<PdfPage> sheets() {
    return List.copyOf(sheets);
  }

  public PdfPage sheet() {
    return sheets.get(sheets.size() - 1);
  }

  /** Where the next thing goes. */
  public double y() {
    return y;
  }

  public double room() {
    return sheet().height() - BOTTOM_MARGIN - y;
  }

  public void down(double height) {
    y += height;
  }

  /** Turns the page unless this much fits on it, and says whether it did. */
  public boolean need(double height) {
    if (height <= room() || y == TOP) {
      return false;
    }
    sheets.add(new PdfPage(document, flow, paper));
    y = TOP;
    return true;
  }

  /** A heading that stays on one page with so much of what follows. */
  public void heading(String text, double following) {
    down(12);
    need(Style.HEADING.lineHeight() + 6 + following);
    lines(text, Style.HEADING, 0);
    rule();
    down(6);
  }

  public void paragraph(String text, Style style) {
    lines(text, style, 0);
    down(4);
  }

  public void bullet(String text, Style style) {
    need(2 * style.lineHeight());
    sheet().text("•", LEFT + 1, y + style.size(), style);
    lines(text, style, BULLET_INDENT);
    down(2);
  }

  void rule() {
    sheet().line(LEFT, y, RIGHT, y, Style.RULE, 0.5);
  }

  private void lines(String text, Style style, double indent) {
    List<String> lines = flow.wrap(text, style, WIDTH - indent);
    need(Math.min(2, lines.size()) * style.lineHeight());
    for (String line : lines) {
      need(style.lineHeight());
      sheet().text(line, LEFT + indent, y + style.size(), style);
      down(style.lineHeight());
    }
  }
}

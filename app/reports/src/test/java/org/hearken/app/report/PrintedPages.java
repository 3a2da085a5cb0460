package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF back, and checks on the way that no text leaves the printable area. */
final class PrintedPages {
  private PrintedPages() {}

  /** The text of each page, with single spaces. */
  static List<String> of(Path pdf) throws IOException {
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition text) {
            assertThat(text.getX()).isGreaterThan(40);
            assertThat(text.getEndX()).isLessThan(555);
            assertThat(text.getY()).isBetween(25f, 815f);
            super.processTextPosition(text);
          }
        };
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      List<String> pages = new ArrayList<>();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
      return pages;
    }
  }

  static String text(Path pdf) throws IOException {
    return String.join(" ", of(pdf));
  }
}

package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.hearken.patients.ClinicDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LetterheadTest {
  @TempDir Path folder;

  @Test
  void logoLiesAtTheTopRightOfLetterPaper() throws IOException {
    BufferedImage picture = new BufferedImage(3000, 1000, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    canvas.setColor(Color.GREEN);
    canvas.fillRect(0, 0, 3000, 500);
    Path logo = folder.resolve("logo.bmp");
    ImageIO.write(picture, "bmp", logo.toFile());
    ClinicDetails clinic =
        new ClinicDetails("Demo Clinic", LogoFile.pngBase64(logo), ClinicDetails.Paper.LETTER, 60);
    Path pdf = folder.resolve("report.pdf");
    SessionReport.write(ClinicalSessions.adultAudiogram(), clinic, pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      for (PDPage page : document.getPages()) {
        assertThat(page.getMediaBox().getWidth()).isEqualTo(8.5f * 72);
        assertThat(page.getMediaBox().getHeight()).isEqualTo(11f * 72);
      }
      BufferedImage first = new PDFRenderer(document).renderImage(0);
      assertThat(new Color(first.getRGB(500, 77))).isEqualTo(Color.GREEN);
      assertThat(new Color(first.getRGB(500, 92))).isEqualTo(Color.BLACK);
    }
  }

  @Test
  void fileThatIsNoPictureIsNamed() throws IOException {
    Path text = Files.writeString(folder.resolve("logo.png"), "<svg/>");
    assertThatThrownBy(() -> LogoFile.pngBase64(text)).hasMessageContaining(text.toString());
  }
}

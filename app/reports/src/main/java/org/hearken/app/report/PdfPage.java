package org.hearken.app.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.hearken.patients.ClinicDetails.Paper;

/** One page to draw on, in points from its top left corner. Wider paper gets wider margins. */
final class PdfPage implements Closeable {
  static final double WIDTH = PDRectangle.A4.getWidth();

  private static final double FLATNESS = 0.01;

  /** Which part of a text lies at its x. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  private final PDPageContentStream stream;
  private final TextFlow flow;
  private final double margin;
  private final double pageHeight;

  PdfPage(PDDocument document, TextFlow flow, Paper paper) throws IOException {
    PDRectangle size = paper == Paper.LETTER ? PDRectangle.LETTER : PDRectangle.A4;
    PDPage page = new PDPage(size);
    document.addPage(page);
    this.stream = new PDPageContentStream(document, page);
    this.flow = flow;
    this.margin = (size.getWidth() - WIDTH) / 2;
    this.pageHeight = size.getHeight();
  }

  double height() {
    return pageHeight;
  }

  void picture(PDImageXObject image, double x, double top, double width, double height)
      throws IOException {
    stream.drawImage(
        image,
        (float) (margin + x),
        (float) (pageHeight - top - height),
        (float) width,
        (float) height);
  }

  void text(String line, double x, double baseline, Style style) throws IOException {
    text(line, x, baseline, style, Align.LEFT);
  }

  void text(String line, double x, double baseline, Style style, Align align) throws IOException {
    double left =
        switch (align) {
          case LEFT -> x;
          case CENTRE -> x - flow.width(line, style) / 2;
          case RIGHT -> x - flow.width(line, style);
        };
    for (Typeface.Piece piece : flow.typeface(style).pieces(line)) {
      if (piece.glyphs().equals(piece.text())) {
        glyphs(piece, left, baseline, style);
      } else {
        substitute(piece, left, baseline, style);
      }
      left += piece.width() * style.size();
    }
  }

  void line(double x1, double y1, double x2, double y2, Color colour, double width)
      throws IOException {
    stroke(new Line2D.Double(x1, y1, x2, y2), colour, width);
  }

  void stroke(Shape shape, Color colour, double width, float... dashes) throws IOException {
    stream.setStrokingColor(colour);
    stream.setLineWidth((float) width);
    stream.setLineJoinStyle(1);
    stream.setLineDashPattern(dashes, 0);
    path(shape);
    stream.stroke();
  }

  void box(double x, double top, double width, double height, Color colour) throws IOException {
    fill(new Rectangle2D.Double(x, top, width, height), colour);
  }

  void fill(Shape shape, Color colour) throws IOException {
    stream.setNonStrokingColor(colour);
    path(shape);
    stream.fill();
  }

  /** Whatever is drawn for them, the true characters can still be selected and searched. */
  private void substitute(Typeface.Piece piece, double x, double baseline, Style style)
      throws IOException {
    InstalledFonts.Outline outline = piece.outline();
    if (outline != null) {
      AffineTransform place = new AffineTransform(style.size(), 0, 0, style.size(), x, baseline);
      fill(place.createTransformedShape(outline.shape()), style.colour());
    }
    beginActualText(piece.text());
    glyphs(piece, x, baseline, style);
    stream.endMarkedContent();
  }

  // PDFBox's own call puts the text in the page's resources, where Poppler does not look.
  @SuppressWarnings("deprecation")
  private void beginActualText(String text) throws IOException {
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
    stream.appendRawCommands("/Span << /ActualText <" + hex + "> >> BDC\n");
  }

  private void glyphs(Typeface.Piece piece, double x, double baseline, Style style)
      throws IOException {
    Typeface typeface = flow.typeface(style);
    boolean hidden = piece.outline() != null;
    double stretch = hidden ? piece.width() / typeface.widthOfGlyphs(piece.glyphs()) : 1;
    stream.setNonStrokingColor(style.colour());
    stream.beginText();
    stream.setRenderingMode(hidden ? RenderingMode.NEITHER : RenderingMode.FILL);
    stream.setFont(typeface.font(), (float) style.size());
    stream.setTextMatrix(
        new Matrix(
            (float) stretch, 0, 0, 1, (float) (margin + x), (float) (pageHeight - baseline)));
    stream.showText(piece.glyphs());
    stream.endText();
  }

  private void path(Shape shape) throws IOException {
    AffineTransform toPdf = new AffineTransform(1, 0, 0, -1, margin, pageHeight);
    float[] point = new float[6];
    for (PathIterator path = shape.getPathIterator(toPdf, FLATNESS); !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> stream.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> stream.lineTo(point[0], point[1]);
        default -> stream.closePath();
      }
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}

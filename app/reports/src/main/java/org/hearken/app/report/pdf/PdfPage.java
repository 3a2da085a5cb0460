package org.hearken.app.report.pdf;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.hearken.app.plot.Pen.Align;
import org.hearken.patients.ClinicDetails.Paper;
import org.jetbrains.annotations.ApiStatus;

/** One page to draw on, in points from its top left corner. Wider paper gets wider margins. */
@ApiStatus.Internal
public final class PdfPage implements Closeable {
  public static final double WIDTH = PDRectangle.A4.getWidth();

  private static final double FLATNESS = 0.01;

  private interface Operators {
    void write() throws IOException;
  }

  private final PDPageContentStream stream;
  private final TextFlow flow;
  private final double margin;
  private final double pageHeight;

  PdfPage(PDDocument document, TextFlow flow, Paper paper) {
    PDRectangle size = paper == Paper.LETTER ? PDRectangle.LETTER : PDRectangle.A4;
    PDPage page = new PDPage(size);
    document.addPage(page);
    try {
      this.stream = new PDPageContentStream(document, page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.flow = flow;
    this.margin = (size.getWidth() - WIDTH) / 2;
    this.pageHeight = size.getHeight();
  }

  public TextFlow flow() {
    return flow;
  }

  double height() {
    return pageHeight;
  }

  public void picture(PDImageXObject image, double x, double top, double width, double height) {
    float bottom = (float) (pageHeight - top - height);
    write(
        () -> stream.drawImage(image, (float) (margin + x), bottom, (float) width, (float) height));
  }

  public void text(String line, double x, double baseline, Style style) {
    text(line, x, baseline, style, Align.LEFT);
  }

  public void text(String line, double x, double baseline, Style style, Align align) {
    double left =
        switch (align) {
          case LEFT -> x;
          case CENTRE -> x - flow.width(line, style) / 2;
          case RIGHT -> x - flow.width(line, style);
        };
    for (Typeface.Piece piece : flow.typeface(style).pieces(line)) {
      double at = left;
      if (piece.glyphs().equals(piece.text())) {
        write(() -> glyphs(piece, at, baseline, style));
      } else {
        write(() -> substitute(piece, at, baseline, style));
      }
      left += piece.width() * style.size();
    }
  }

  public void line(double x1, double y1, double x2, double y2, Color colour, double width) {
    stroke(new Line2D.Double(x1, y1, x2, y2), colour, width);
  }

  public void stroke(Shape shape, Color colour, double width, float... dashes) {
    write(
        () -> {
          stream.setStrokingColor(colour);
          stream.setLineWidth((float) width);
          stream.setLineJoinStyle(1);
          stream.setLineDashPattern(dashes, 0);
          path(shape);
          stream.stroke();
        });
  }

  public void box(double x, double top, double width, double height, Color colour) {
    fill(new Rectangle2D.Double(x, top, width, height), colour);
  }

  void fill(Shape shape, Color colour) {
    write(
        () -> {
          stream.setNonStrokingColor(colour);
          path(shape);
          stream.fill();
        });
  }

  /**
   * The page is in memory until the whole document is saved, so callers need not expect failure.
   */
  private static void write(Operators operators) {
    try {
      operators.write();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

package org.hearken.app.ui.monitor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.hearken.acquisition.Lead;
import org.hearken.analysis.monitor.MinMax;

/** A canvas that fills its room, and is painted in the theme's colours once a pulse at most. */
abstract class Sketch extends Pane {
  enum Ink {
    TRACE,
    FAINT,
    GRID,
    WORDS,
    LOST
  }

  final GraphicsContext pen;
  private final Canvas canvas = new Canvas();
  private final Map<Ink, Rectangle> inks = new EnumMap<>(Ink.class);

  Sketch() {
    pen = canvas.getGraphicsContext2D();
    pen.setFont(Font.font(11));
    canvas.setManaged(false);
    getChildren().add(canvas);
    for (Ink ink : Ink.values()) {
      Rectangle swatch = new Rectangle();
      swatch.getStyleClass().add("ink-" + ink.name().toLowerCase(Locale.ROOT));
      swatch.fillProperty().addListener((unused, old, now) -> repaint());
      inks.put(ink, swatch);
      getChildren().add(swatch);
    }
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setMinSize(120, 60);
    setPrefSize(120, 60);
  }

  abstract void paint();

  /** Unlike a request for layout, this leaves the rest of the window alone. */
  final void repaint() {
    setNeedsLayout(true);
  }

  @Override
  protected final void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    pen.clearRect(0, 0, getWidth(), getHeight());
    paint();
  }

  final void use(Ink ink) {
    pen.setFill(Objects.requireNonNull(inks.get(ink)).getFill());
    pen.setStroke(pen.getFill());
  }

  final void words(String text, double x, double baseline, TextAlignment alignment) {
    use(Ink.WORDS);
    pen.setTextAlign(alignment);
    pen.fillText(text, x, baseline);
  }

  /** On whole pixels, which are far quicker to fill than a path is to stroke. */
  final void box(double left, double top, double right, double bottom) {
    double x = Math.floor(left);
    double y = Math.floor(top);
    pen.fillRect(x, y, Math.max(1, Math.floor(right) - x), Math.max(1, Math.ceil(bottom) - y));
  }

  /** Each column is stretched to meet the one before, so that a slow signal stays a line. */
  final void columns(
      MinMax.Columns trace,
      double left,
      double right,
      double top,
      double bottom,
      DoubleUnaryOperator y) {
    double[] low = trace.low();
    double[] high = trace.high();
    double step = (right - left) / low.length;
    use(Ink.LOST);
    for (int i = 0; i < low.length; i++) {
      if (Double.isInfinite(low[i])) {
        box(left + i * step, top, left + (i + 1) * step, bottom);
      }
    }
    use(Ink.TRACE);
    for (int i = 0; i < low.length; i++) {
      if (Double.isFinite(low[i])) {
        int before = i > 0 && Double.isFinite(low[i - 1]) ? i - 1 : i;
        box(
            left + i * step,
            y.applyAsDouble(Math.max(high[i], low[before])),
            left + (i + 1) * step,
            y.applyAsDouble(Math.min(low[i], high[before])));
      }
    }
  }

  static DoubleStream extremes(MinMax.Columns trace) {
    return DoubleStream.concat(Arrays.stream(trace.low()), Arrays.stream(trace.high()))
        .filter(Double::isFinite);
  }

  static String unit(Lead lead) {
    return lead.unit().equals(Lead.MICROVOLTS) ? "µV" : lead.unit();
  }
}

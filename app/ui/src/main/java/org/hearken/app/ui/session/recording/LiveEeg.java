package org.hearken.app.ui.session.recording;

import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.hearken.app.session.LiveTrace;
import org.jspecify.annotations.Nullable;

/** The last ten seconds of EEG, with a mark at each stimulus and rejected sweeps shaded. */
final class LiveEeg extends Region {
  private static final double WINDOW_SECONDS = 10;
  private static final double MARK_PX = 7;

  private final Canvas canvas = new Canvas();
  private final double limitUv;
  private final Rectangle traceInk = ink("eeg-trace");
  private final Rectangle gridInk = ink("eeg-grid");
  private final Rectangle stimulusInk = ink("eeg-stimulus");
  private final Rectangle rejectedInk = ink("eeg-rejected");
  private @Nullable LiveTrace trace;

  /** The dashed lines are at the rejection limit, which fixes the scale. */
  LiveEeg(double limitUv) {
    this.limitUv = limitUv;
    setId("live-eeg");
    getStyleClass().add("live-eeg");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    canvas.setManaged(false);
    getChildren().add(canvas);
  }

  void show(@Nullable LiveTrace newTrace) {
    trace = newTrace;
    draw();
  }

  /** A canvas knows nothing of stylesheets, so its colours are read from hidden shapes. */
  private Rectangle ink(String styleClass) {
    Rectangle swatch = new Rectangle();
    swatch.getStyleClass().add(styleClass);
    swatch.setManaged(false);
    swatch.fillProperty().addListener(fill -> requestLayout());
    getChildren().add(swatch);
    return swatch;
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    draw();
  }

  private void draw() {
    GraphicsContext g = canvas.getGraphicsContext2D();
    g.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    g.setFill(gridInk.getFill());
    g.fillRect(0, Math.floor(y(0)), canvas.getWidth(), 1);
    for (int x = 0; x < canvas.getWidth(); x += 8) {
      g.fillRect(x, Math.floor(y(limitUv)), 4, 1);
      g.fillRect(x, Math.floor(y(-limitUv)), 4, 1);
    }
    if (trace != null) {
      drawMarks(g, trace);
      drawSamples(g, trace);
    }
  }

  private void drawMarks(GraphicsContext g, LiveTrace shown) {
    double height = canvas.getHeight();
    g.setFill(rejectedInk.getFill());
    for (LiveTrace.Span span : shown.rejected()) {
      double from = x(shown, span.fromSeconds());
      g.fillRect(from, 0, x(shown, span.toSeconds()) - from, height);
    }
    g.setFill(stimulusInk.getFill());
    for (double onset : shown.onsetSeconds()) {
      double x = x(shown, onset);
      g.fillPolygon(
          new double[] {x - MARK_PX * 0.6, x + MARK_PX * 0.6, x},
          new double[] {height, height, height - MARK_PX},
          3);
    }
  }

  private void drawSamples(GraphicsContext g, LiveTrace shown) {
    double seconds = (double) shown.uv().length / shown.rateHz();
    double left = Math.floor(x(shown, shown.endSeconds() - seconds));
    ColumnExtremes envelope = new ColumnExtremes(shown.uv(), (int) (canvas.getWidth() - left));
    g.setFill(traceInk.getFill());
    for (int column = 0; column < envelope.columns(); column++) {
      double top = y(envelope.highUv(column));
      g.fillRect(left + column, top - 0.5, 1, y(envelope.lowUv(column)) - top + 1);
    }
  }

  private double x(LiveTrace shown, double seconds) {
    return canvas.getWidth() * (1 - (shown.endSeconds() - seconds) / WINDOW_SECONDS);
  }

  /** Vertex-positive is up. What is off the scale stays visible along the edge. */
  private double y(double uv) {
    double half = canvas.getHeight() / 2;
    return Math.max(1, Math.min(2 * half - 1, half - uv / limitUv * (half - MARK_PX - 2)));
  }
}

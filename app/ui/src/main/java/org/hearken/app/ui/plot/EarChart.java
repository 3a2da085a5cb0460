package org.hearken.app.ui.plot;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.datareduction.DefaultDataReducer;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.hearken.analysis.Peak;
import org.hearken.analysis.Waveform;
import org.hearken.app.plot.Pen;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.Wording;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.app.ui.plot.LargeViewModel.Shown;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** One ear's level series in the large view. ChartFX draws the curves, under their marks. */
final class EarChart extends StackPane {
  /** The chart's upright axis counts rows. The range's amplitude reaches this far from a row's. */
  private static final double REACH = 0.6;

  private static final double EDGE = 0.7;

  private record Curve(Waveform wave, int row, double fullUv, String style) {}

  private final LargeViewModel model;
  private final Ear ear;
  private final ErrorDataSetRenderer renderer = new ErrorDataSetRenderer();
  private final DefaultNumericAxis time =
      axis(span -> GraphAxis.roundStep(span, 10), ms -> Messages.of("large.tick", ms + 0.0));
  private final DefaultNumericAxis rows = axis(span -> 1, row -> "");
  private final Node canvas;
  private final Group marks = new Group();
  private final Line cursor = Marks.styled(new Line(), "cursor");
  private final Circle cursorDot = Marks.styled(new Circle(4), "cursor-dot");
  private final Group overlay = new Group(marks, cursor, cursorDot);
  private Map<Curve, DataSet> drawn = Map.of();
  private List<Shown> own = List.of();
  private int firstRow;
  private int rowCount = 1;

  EarChart(LargeViewModel model, Ear ear) {
    this.model = model;
    this.ear = ear;
    getStyleClass().add("ear-chart");
    setMinSize(0, 0);
    setPrefSize(0, 0);
    renderer.setErrorStyle(ErrorStyle.NONE);
    renderer.setDrawMarker(false);
    // The usual distance of six pixels would blunt the peaks.
    ((DefaultDataReducer) renderer.getRendererDataReducer()).setMinPointPixelDistance(2);
    XYChart chart = new XYChart(time, rows);
    chart.getRenderers().setAll(renderer);
    chart.setLegendVisible(false);
    chart.getMenuPane().setTriggerDistance(0);
    chart.setMouseTransparent(true);
    canvas = chart.getCanvas();
    overlay.setManaged(false);
    getChildren().addAll(chart, overlay);
    canvas.layoutBoundsProperty().subscribe(now -> drawMarks());
    canvas.localToSceneTransformProperty().subscribe(now -> placeOverlay());
    setOnMousePressed(this::choose);
    setOnMouseDragged(drag -> model.cursorTo(ms(drag)));
  }

  /** Replaces data sets, since writing to an attached one can freeze the window for good. */
  void draw() {
    Shown chosen = model.chosen.get();
    List<Shown> all = model.shown.get();
    boolean one = model.showing.get() == LargeViewModel.Showing.ONE_LEVEL;
    firstRow = one && chosen != null ? chosen.row() : 0;
    rowCount = one ? 1 : all.stream().mapToInt(Shown::row).max().orElse(0) + 1;
    own =
        all.stream().filter(each -> each.ear() == ear && (!one || each.row() == firstRow)).toList();
    WaveformRange range = model.range.get();
    time.set(range.startMs(), range.endMs());
    rows.set(1 - rowCount - EDGE, EDGE);
    Map<Curve, DataSet> now = new LinkedHashMap<>();
    for (Shown each : own) {
      List<Curve> curves = new ArrayList<>();
      int row = each.row() - firstRow;
      boolean isChosen = each.equals(chosen);
      // The halves of several repeats could not be told apart.
      if (model.halves.get() && (isChosen || repeats(each.row()).size() == 1)) {
        each.halves().forEach(half -> curves.add(new Curve(half, row, range.uv(), "half-curve")));
      }
      curves.add(new Curve(each.average(), row, range.uv(), isChosen ? "chosen-curve" : "curve"));
      curves.stream()
          .filter(curve -> !curve.wave().uv().isEmpty())
          .forEach(
              curve ->
                  now.put(
                      curve,
                      Objects.requireNonNullElseGet(drawn.get(curve), () -> dataSet(curve))));
    }
    if (!now.keySet().equals(drawn.keySet())) {
      renderer.getDatasets().setAll(now.values());
    }
    drawn = now;
    drawMarks();
  }

  void drawCursor() {
    double ms = model.cursorMs.get();
    cursor.setLayoutX(Math.floor(plot().x(ms)) + 0.5);
    cursor.setEndY(height());
    Shown chosen = model.chosen.get();
    cursorDot.setVisible(false);
    if (chosen != null && chosen.ear() == ear && chosen.average().covers(ms)) {
      double y = y(chosen.row(), chosen.average().uvAt(ms));
      cursorDot.setCenterX(plot().x(ms));
      cursorDot.setCenterY(y);
      cursorDot.setVisible(y >= 0 && y <= height());
    }
  }

  private void drawMarks() {
    NodePen pen = new NodePen();
    WaveformPlot plot = plot();
    for (Shown each : own) {
      List<Shown> repeats = repeats(each.row());
      Shown named =
          repeats.stream()
              .filter(one -> one.equals(model.chosen.get()))
              .findFirst()
              .orElse(repeats.get(0));
      if (each.equals(named)) {
        drawCaption(pen, each, repeats.size());
        for (Peak peak : each.trace().peaks()) {
          double x = plot.x(peak.latencyMs());
          if (x >= 0 && x <= plot.width() && each.average().covers(peak.latencyMs())) {
            double y = y(each.row(), each.average().uvAt(peak.latencyMs()));
            if (y >= 0 && y <= height()) {
              WaveformPlot.drawPeak(pen.at(x, y, ear), peak.name());
            }
          }
        }
      }
    }
    if (!own.isEmpty()) {
      plot.drawScaleBar(pen.at(4, height() - 32, ear), 0);
    }
    marks.getChildren().setAll(pen);
    // This may be called during layout, when the styles of a frame have been applied already.
    pen.applyCss();
    placeOverlay();
    drawCursor();
  }

  /** At the right, where a response has ended. */
  private void drawCaption(NodePen pen, Shown shown, int repeats) {
    Trace trace = shown.trace();
    List<String> words = new ArrayList<>(List.of(trace.outcome()));
    words.addAll(trace.remarks());
    if (repeats > 1) {
      words.add(Messages.of("large.repeats", repeats(shown.row()).indexOf(shown) + 1, repeats));
    }
    double y = rowCount == 1 ? 12 : y(shown.row(), 0) - Math.min(0.25 * rowHeight(), 24);
    double right = plot().width() - 4;
    pen.getChildren()
        .addAll(
            Marks.aligned(
                Marks.text(right, y, Wording.level(trace.stimulus().level()), "level"),
                Pen.Align.RIGHT),
            Marks.aligned(
                Marks.text(
                    right - 80, y, String.join(", ", words), "outcome", trace.outcomeStyle()),
                Pen.Align.RIGHT));
  }

  private void placeOverlay() {
    Point2D corner = sceneToLocal(canvas.localToScene(0, 0));
    overlay.setTranslateX(corner.getX());
    overlay.setTranslateY(corner.getY());
  }

  private void choose(MouseEvent press) {
    double ms = ms(press);
    double y = press.getY() - overlay.getTranslateY();
    own.stream()
        .min(
            Comparator.comparingDouble(
                one ->
                    Math.abs(
                        y - y(one.row(), one.average().covers(ms) ? one.average().uvAt(ms) : 0))))
        .ifPresent(model.chosen::set);
    model.cursorTo(ms);
  }

  private List<Shown> repeats(int row) {
    return own.stream().filter(one -> one.row() == row).toList();
  }

  private double ms(MouseEvent pointer) {
    return plot().ms(pointer.getX() - overlay.getTranslateX());
  }

  private WaveformPlot plot() {
    return WaveformPlot.reaching(
        model.range.get(), Math.max(1, canvas.getLayoutBounds().getWidth()), REACH * rowHeight());
  }

  private double height() {
    return canvas.getLayoutBounds().getHeight();
  }

  private double rowHeight() {
    return height() / (rowCount - 1 + 2 * EDGE);
  }

  private double y(int row, double uv) {
    return (EDGE + row - firstRow - REACH * uv / model.range.get().uv()) * rowHeight();
  }

  private static DataSet dataSet(Curve curve) {
    Waveform wave = curve.wave();
    DoubleDataSet points = new DoubleDataSet(curve.style(), wave.uv().size());
    points.getStyleClasses().add(curve.style());
    points.add(
        IntStream.range(0, wave.uv().size()).mapToDouble(wave::msAt).toArray(),
        wave.uv().stream().mapToDouble(uv -> REACH * uv / curve.fullUv() - curve.row()).toArray());
    return points;
  }

  private static DefaultNumericAxis axis(
      DoubleUnaryOperator tickOfSpan, DoubleFunction<String> label) {
    DefaultNumericAxis axis =
        new DefaultNumericAxis("", 0, 1, 1) {
          @Override
          public double computePreferredTickUnit(double length) {
            return tickOfSpan.applyAsDouble(getMax() - getMin());
          }

          @Override
          protected double computeTickUnit(double rawTickUnit) {
            return tickOfSpan.applyAsDouble(getMax() - getMin());
          }

          @Override
          public String getTickMarkLabel(double value) {
            return label.apply(value);
          }
        };
    axis.setUnit(null);
    return axis;
  }
}

package org.hearken.app.ui.session.recording;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.StackPane;
import org.hearken.analysis.Look;
import org.hearken.stimulus.text.Messages;

/** Each test's p against sweeps, with the boundary under which it ends the run as present. */
final class DetectionChart extends StackPane {
  /** A smaller p is drawn at this power of ten; the figure beside the chart is exact. */
  private static final int LOWEST_POWER = -5;

  private final ErrorDataSetRenderer renderer = new ErrorDataSetRenderer();
  private final int usualLastSweeps;
  private final DefaultNumericAxis sweepsAxis;
  private int lastSweeps;
  private List<Look> shown = List.of();

  DetectionChart(int lastSweeps) {
    this.lastSweeps = lastSweeps;
    usualLastSweeps = lastSweeps;
    sweepsAxis = axis(0, lastSweeps * 1.04, 20, sweeps -> sweeps);
    setId("detection-chart");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Messages.of("chart.accessible"));
    renderer.setErrorStyle(ErrorStyle.NONE);
    XYChart chart = new XYChart(sweepsAxis, pAxis());
    chart.getRenderers().setAll(renderer);
    chart.setLegendVisible(false);
    // The tool bar would slide in empty whenever the pointer came near.
    chart.getMenuPane().setTriggerDistance(0);
    getChildren().add(chart);
  }

  /**
   * Replaces the data sets. ChartFX holds a read lock on an attached one from attaching until the
   * next pulse, so writing to it from the FX thread can freeze the window for good.
   */
  void show(List<Look> looks) {
    if (looks.equals(shown)) {
      return;
    }
    shown = looks;
    // A run that was given more sweeps has looks beyond the protocol's last.
    lastSweeps = looks.stream().mapToInt(Look::sweeps).reduce(usualLastSweeps, Math::max);
    sweepsAxis.setMax(lastSweeps * 1.04);
    renderer.getDatasets().clear();
    draw(looks, "hotelling", Look::p, Look::boundaryP);
    draw(
        looks.stream()
            .filter(look -> look.templateP() != null && look.templateBoundaryP() != null)
            .toList(),
        "template",
        look -> Objects.requireNonNull(look.templateP()),
        look -> Objects.requireNonNull(look.templateBoundaryP()));
  }

  List<DataSet> drawn() {
    return List.copyOf(renderer.getDatasets());
  }

  private void draw(
      List<Look> looks, String test, ToDoubleFunction<Look> p, ToDoubleFunction<Look> boundaryP) {
    if (looks.isEmpty()) {
      return;
    }
    DoubleDataSet points = new DoubleDataSet(test);
    points.getStyleClasses().addAll(List.of("p-values", test));
    looks.forEach(look -> points.add(look.sweeps(), power(p.applyAsDouble(look))));
    // From edge to edge, so that the first look already has a line to be compared with.
    DoubleDataSet line = new DoubleDataSet(test + " boundary");
    line.getStyleClasses().addAll(List.of("boundary", test));
    line.add(0, power(boundaryP.applyAsDouble(looks.get(0))));
    looks.forEach(look -> line.add(look.sweeps(), power(boundaryP.applyAsDouble(look))));
    line.add(lastSweeps * 1.05, power(boundaryP.applyAsDouble(looks.get(looks.size() - 1))));
    renderer.getDatasets().addAll(List.of(line, points));
  }

  private static double power(double p) {
    return Math.max(LOWEST_POWER, Math.log10(p));
  }

  private static DefaultNumericAxis pAxis() {
    return axis(LOWEST_POWER - 0.3, 0.3, 1, power -> Math.pow(10, power));
  }

  private static DefaultNumericAxis axis(
      double from, double to, double tick, DoubleUnaryOperator shownAs) {
    DefaultNumericAxis axis =
        new DefaultNumericAxis("", from, to, tick) {
          @Override
          public double computePreferredTickUnit(double length) {
            return tick;
          }

          @Override
          protected double computeTickUnit(double rawTickUnit) {
            return tick;
          }

          @Override
          public String getTickMarkLabel(double value) {
            return Messages.of("chart.tick", shownAs.applyAsDouble(value));
          }
        };
    axis.setUnit(null);
    return axis;
  }
}

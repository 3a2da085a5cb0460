package org.hearken.app.ui.signal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.hearken.analysis.interference.Finding;
import org.hearken.analysis.spectrum.Spectrum;
import org.hearken.app.offline.SignalCheck;
import org.hearken.stimulus.text.Messages;

/** The spectra and the averaged pulses of the two recordings, one over the other. */
final class SignalCharts extends HBox {

  /** Room for the first four harmonics of the mains and of a radio. */
  private static final double HIGHEST_HZ = 260;

  private static final double LEAST_DB = -60;

  SignalCharts(List<SlotViewModel> slots) {
    super(8);
    getStyleClass().add("panel");
    LineChart<Number, Number> spectrum = chart("spectrum");
    LineChart<Number, Number> pulse = chart("pulse");
    for (SlotViewModel slot : slots) {
      XYChart.Series<Number, Number> densities = new XYChart.Series<>();
      XYChart.Series<Number, Number> period = new XYChart.Series<>();
      spectrum.getData().add(densities);
      pulse.getData().add(period);
      slot.shown.subscribe(
          check -> {
            densities.getData().setAll(check == null ? List.of() : decibels(check.spectrum()));
            period.getData().setAll(check == null ? List.of() : pulse(check));
            pulse.setTitle(
                Messages.of(
                    pulse.getData().stream().allMatch(one -> one.getData().isEmpty())
                        ? "pulse.none"
                        : "pulse.title"));
          });
    }
    spectrum.setPrefWidth(600);
    pulse.setPrefWidth(360);
    getChildren().addAll(spectrum, pulse);
  }

  private static LineChart<Number, Number> chart(String name) {
    LineChart<Number, Number> chart = new LineChart<>(axis(name + ".x"), axis(name + ".y"));
    chart.setId("signal-" + name);
    chart.setTitle(Messages.of(name + ".title"));
    chart.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    chart.setAccessibleText(Messages.of(name + ".accessible"));
    chart.setAnimated(false);
    chart.setCreateSymbols(false);
    chart.setLegendVisible(false);
    chart.setMinSize(0, 0);
    setHgrow(chart, Priority.ALWAYS);
    return chart;
  }

  private static NumberAxis axis(String key) {
    NumberAxis axis = new NumberAxis();
    axis.setLabel(Messages.of(key));
    axis.setMinorTickVisible(false);
    return axis;
  }

  private static List<XYChart.Data<Number, Number>> decibels(Spectrum spectrum) {
    return IntStream.rangeClosed(1, spectrum.segments() == 0 ? 0 : spectrum.bin(HIGHEST_HZ))
        .mapToObj(
            bin ->
                new XYChart.Data<Number, Number>(
                    spectrum.hz(bin), Math.max(LEAST_DB, 10 * Math.log10(spectrum.density(bin)))))
        .toList();
  }

  private static List<XYChart.Data<Number, Number>> pulse(SignalCheck check) {
    return check.findings().stream()
        .flatMap(
            finding ->
                finding instanceof Finding.Pulses pulses
                    ? pulses.pulse().points().stream()
                    : Stream.empty())
        .map(point -> new XYChart.Data<Number, Number>(point.ms(), point.uv()))
        .toList();
  }
}

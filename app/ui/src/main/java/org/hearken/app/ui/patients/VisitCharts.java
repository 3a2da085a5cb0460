package org.hearken.app.ui.patients;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.review.Visits;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.plot.AudiogramChart;
import org.hearken.app.ui.plot.LatencyChart;
import org.hearken.app.ui.plot.Series;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The audiogram and the latency of P1, across a patient's visits. */
final class VisitCharts {
  private static final Comparator<Visits.P1> NEWEST_FIRST =
      Comparator.comparing(Visits.P1::day)
          .reversed()
          .thenComparing(p1 -> Series.of(p1.stimulus()), Series.ORDER);

  private VisitCharts() {}

  static Node audiograms(Visits visits) {
    if (visits.audiograms().isEmpty()) {
      return empty("noAudiogram");
    }
    AudiogramChart chart = new AudiogramChart();
    chart.setId("visits-audiogram");
    TableView<Visits.Audiogram> table =
        Tables.of(
            "audiogram-visits",
            Messages.of("visit"),
            FXCollections.observableArrayList(visits.audiograms()));
    Tables.addColumn(table, Messages.of("visit"), 160, visit -> Dates.dateAndTime(visit.at()));
    table.setMinWidth(176);
    table.setMaxWidth(176);
    onChoice(
        table,
        chosen -> {
          chart.show(chosen.thresholds(), List.of());
          chart.showBehind(
              visits.audiograms().stream()
                  .filter(other -> !other.equals(chosen))
                  .map(Visits.Audiogram::thresholds)
                  .toList());
        });
    return page(chart, table, "audiogramAdvice", visits);
  }

  static Node latencies(Visits visits) {
    if (visits.latencies().isEmpty()) {
      return empty("noLatency");
    }
    LatencyChart chart = new LatencyChart();
    TableView<Visits.P1> table =
        Tables.of(
            "latencies",
            Messages.of("latency"),
            FXCollections.observableArrayList(visits.latencies()).sorted(NEWEST_FIRST));
    Tables.addColumn(table, Messages.of("when"), 92, p1 -> Dates.date(p1.day()));
    Tables.addColumn(table, Messages.of("age"), 76, p1 -> p1.correctedAge().text());
    Tables.addColumn(table, Messages.of("sound"), 190, p1 -> Wording.of(p1.stimulus()));
    Tables.addColumn(table, Messages.of("ms"), 44, p1 -> Messages.of("number", p1.latencyMs()));
    table.setMinWidth(420);
    table.setMaxWidth(420);
    List<LatencyChart.Point> points = visits.latencies().stream().map(VisitCharts::point).toList();
    onChoice(table, chosen -> chart.show(points, point(chosen)));
    return page(chart, table, "latencyAdvice", visits);
  }

  private static LatencyChart.Point point(Visits.P1 p1) {
    return new LatencyChart.Point(p1.ageMonths(), p1.latencyMs(), p1.stimulus().ear());
  }

  private static <T> void onChoice(TableView<T> table, Consumer<T> show) {
    table.getStyleClass().add("figures-table");
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((unused, old, now) -> Optional.ofNullable(now).ifPresent(show));
    table.getSelectionModel().selectFirst();
  }

  private static Node page(Node chart, Node table, String adviceKey, Visits visits) {
    HBox.setHgrow(chart, Priority.ALWAYS);
    HBox body = new HBox(10, chart, table);
    VBox.setVgrow(body, Priority.ALWAYS);
    HBox foot =
        Controls.row(Controls.wrapped(Messages.of(adviceKey), "caption"), Controls.spacer());
    if (visits.simulated()) {
      foot.getChildren().add(Controls.badge(Messages.of("simulated"), Styles.WARNING));
    }
    VBox page = new VBox(6, body, foot);
    if (visits.imported()) {
      page.getChildren()
          .add(Controls.wrapped(Messages.of("someImported"), "caption", Styles.TEXT_BOLD));
    }
    return page;
  }

  private static Node empty(String key) {
    return Controls.empty(Feather.TRENDING_DOWN, Messages.of(key), Messages.of(key + "Advice"));
  }
}

package org.hearken.app.ui.patients;

import static org.hearken.app.ui.patients.PatientsViewModel.TEXT;

import atlantafx.base.theme.Styles;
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
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.plot.AudiogramChart;
import org.hearken.app.ui.plot.LatencyChart;
import org.kordamp.ikonli.feather.Feather;

/** The audiogram and the latency of P1, across a patient's visits. */
final class VisitCharts {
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
            TEXT.get("visit"),
            FXCollections.observableArrayList(visits.audiograms()));
    Tables.addColumn(table, TEXT.get("visit"), 160, visit -> Texts.dateAndTime(visit.at()));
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
            TEXT.get("latency"),
            FXCollections.observableArrayList(visits.latencies()));
    Tables.addColumn(table, TEXT.get("when"), 92, p1 -> Texts.date(p1.day()));
    Tables.addColumn(table, TEXT.get("age"), 76, p1 -> p1.correctedAge().text());
    Tables.addColumn(table, TEXT.get("sound"), 190, p1 -> Wording.of(p1.stimulus()));
    Tables.addColumn(table, TEXT.get("ms"), 44, p1 -> TEXT.get("number", p1.latencyMs()));
    table.setMinWidth(420);
    table.setMaxWidth(420);
    List<LatencyChart.Point> points = visits.latencies().stream().map(Visits.P1::point).toList();
    onChoice(table, chosen -> chart.show(points, chosen.point()));
    return page(chart, table, "latencyAdvice", visits);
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
    HBox foot = Controls.row(Controls.wrapped(TEXT.get(adviceKey), "caption"), Controls.spacer());
    if (visits.simulated()) {
      foot.getChildren().add(Controls.badge(TEXT.get("simulated"), Styles.WARNING));
    }
    VBox page = new VBox(6, body, foot);
    if (visits.imported()) {
      page.getChildren()
          .add(Controls.wrapped(TEXT.get("someImported"), "caption", Styles.TEXT_BOLD));
    }
    return page;
  }

  private static Node empty(String key) {
    return Controls.empty(Feather.TRENDING_DOWN, TEXT.get(key), TEXT.get(key + "Advice"));
  }
}

package org.hearken.app.ui.review;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.overrule.OverruleSheet;
import org.hearken.app.ui.plot.AudiogramChart;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The audiogram, beside each threshold and its evidence. */
final class AudiogramPage extends ResultPage {
  private final Results results;
  private final RunsViewModel runs;
  private final ObservableList<ThresholdResult> thresholds = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable ThresholdResult> chosen = new SimpleObjectProperty<>();
  private final AudiogramChart chart = new AudiogramChart();
  private final Notice crossHearing = new Notice();
  private final Notice conflicts = new Notice();
  private final Label details = Controls.wrapped("", "caption");
  private final Button restore;
  private final Button evidence;

  AudiogramPage(Results results, RunsViewModel runs, Consumer<Series> showEvidence) {
    this.results = results;
    this.runs = runs;
    VBox.setVgrow(chart, Priority.ALWAYS);
    crossHearing.setId("cross-hearing");
    conflicts.setId("conflicts");
    details.setId("threshold-details");
    ObservableValue<@Nullable Threshold> row = chosen.map(ThresholdResult::threshold);
    Button overrule = action("overrule-threshold", "overrule", Feather.EDIT_2, row, this::overrule);
    restore = action("restore-threshold", "restore", Feather.ROTATE_CCW, row, results::restore);
    Consumer<Threshold> show = threshold -> showEvidence.accept(Series.of(threshold.point()));
    evidence = action("show-evidence", "waveforms", Feather.ACTIVITY, row, show);
    picture.getChildren().addAll(chart, conflicts, crossHearing);
    figures.getChildren().addAll(table(), details, Controls.row(overrule, restore, evidence));
    chosen.addListener((unused, old, now) -> describe(now));
    chart.selectedProperty().addListener((unused, old, point) -> choose(point));
    results.record.addListener((unused, old, now) -> load());
    results.overlay.addListener(
        (unused, old, other) ->
            chart.showBehind(other == null ? List.of() : List.of(Thresholds.of(other))));
    load();
  }

  private void overrule(Threshold threshold) {
    OverruleSheet.forThreshold(
        chart,
        results.record.get(),
        threshold.point(),
        (estimate, why, saved, failed) ->
            results.overrule(threshold, estimate, why, new Results.Outcome(saved, failed)),
        () -> {});
  }

  private Node table() {
    ThresholdWording words = ThresholdWording.onScreen();
    TableView<ThresholdResult> table =
        FollowingTable.of("thresholds", Messages.of("thresholds"), thresholds, chosen);
    Tables.addColumn(
        table, Messages.of("sound"), 150, one -> ReviewWording.sound(Series.of(one.point())));
    Tables.addColumn(table, Messages.of("measured"), 80, words::response);
    Tables.addColumn(table, Messages.of("corrected"), 120, words::markedValue);
    Tables.addColumn(table, Messages.of("status"), 84, words::status);
    table.getStyleClass().add("two-line-headings");
    return table;
  }

  private void load() {
    AudiogramPoint point = chart.selectedProperty().get();
    thresholds.setAll(
        ThresholdResults.of(results.record.get()).stream()
            .sorted(Comparator.comparing(ThresholdResult::point, AudiogramChart.ORDER))
            .toList());
    chart.showResults(thresholds, List.of());
    conflicts.show(Notice.Kind.WARNING, ReviewWording.conflicts(thresholds));
    crossHearing.show(
        Notice.Kind.WARNING,
        ReviewWording.crossHearing(thresholds.stream().map(ThresholdResult::threshold).toList()));
    choose(point);
  }

  private void choose(@Nullable AudiogramPoint point) {
    chosen.set(
        thresholds.stream()
            .filter(threshold -> threshold.point().equals(point))
            .findFirst()
            .or(() -> thresholds.stream().findFirst())
            .orElse(null));
  }

  private void describe(@Nullable ThresholdResult threshold) {
    if (threshold != null) {
      chart.selectedProperty().set(threshold.point());
      details.setText(ReviewWording.details(threshold));
      restore.setDisable(threshold.threshold().overruling() == null);
      evidence.setDisable(!runs.has(Series.of(threshold.point())));
    }
  }
}

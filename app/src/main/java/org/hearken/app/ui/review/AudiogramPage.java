package org.hearken.app.ui.review;

import static org.hearken.app.ui.review.ReviewViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.plot.AudiogramChart;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The audiogram, beside its measured and corrected values. */
final class AudiogramPage implements ResultPage {
  private final Results results;
  private final RunsViewModel runs;
  private final ObservableList<Threshold> thresholds = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable Threshold> chosen = new SimpleObjectProperty<>();
  private final AudiogramChart chart = new AudiogramChart();
  private final Notice crossHearing = new Notice();
  private final Label details = Controls.wrapped("", "caption");
  private final Button restore;
  private final Button evidence;
  private final VBox picture = new VBox(6, chart, crossHearing);
  private final VBox figures;

  AudiogramPage(Results results, RunsViewModel runs, Consumer<Series> showEvidence) {
    this.results = results;
    this.runs = runs;
    VBox.setVgrow(chart, Priority.ALWAYS);
    crossHearing.setId("cross-hearing");
    details.setId("threshold-details");
    Button overrule =
        action(
            "overrule-threshold",
            "overrule",
            Feather.EDIT_2,
            threshold -> OverruleSheet.forThreshold(chart, threshold, results));
    restore = action("restore-threshold", "restore", Feather.ROTATE_CCW, results::restore);
    evidence =
        action(
            "show-evidence",
            "waveforms",
            Feather.ACTIVITY,
            threshold -> showEvidence.accept(Series.of(threshold.point())));
    figures = new VBox(8, table(), details, Controls.row(overrule, restore, evidence));
    chosen.addListener((unused, old, now) -> describe(now));
    chart.selectedProperty().addListener((unused, old, point) -> choose(point));
    results.record.addListener((unused, old, now) -> load());
    results.overlay.addListener(
        (unused, old, other) ->
            chart.showBehind(other == null ? List.of() : List.of(Thresholds.of(other))));
    load();
  }

  @Override
  public Node picture() {
    return picture;
  }

  @Override
  public Node figures() {
    return figures;
  }

  private Node table() {
    TableView<Threshold> table =
        FollowingTable.of("thresholds", TEXT.get("thresholds"), thresholds, chosen);
    Tables.addColumn(table, TEXT.get("sound"), 150, one -> Phrases.sound(Series.of(one.point())));
    Tables.addColumn(table, TEXT.get("measured"), 80, Phrases::measured);
    Tables.addColumn(table, TEXT.get("corrected"), 104, Phrases::corrected);
    Tables.addColumn(table, TEXT.get("interval"), 100, Phrases::interval);
    table.getStyleClass().add("two-line-headings");
    return table;
  }

  private Button action(String id, String key, Feather icon, Consumer<Threshold> onChosen) {
    Button button =
        Controls.button(
            id, TEXT.get(key), icon, () -> Optional.ofNullable(chosen.get()).ifPresent(onChosen));
    button.getStyleClass().add(Styles.SMALL);
    return button;
  }

  private void load() {
    AudiogramPoint point = chart.selectedProperty().get();
    thresholds.setAll(
        Thresholds.of(results.record.get()).stream()
            .sorted(Comparator.comparing(Threshold::point, AudiogramChart.ORDER))
            .toList());
    chart.show(thresholds, List.of());
    crossHearing.show(Notice.Kind.WARNING, Phrases.crossHearing(thresholds));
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

  private void describe(@Nullable Threshold threshold) {
    if (threshold != null) {
      chart.selectedProperty().set(threshold.point());
      details.setText(Phrases.details(threshold));
      restore.setDisable(threshold.overruling() == null);
      evidence.setDisable(!runs.has(Series.of(threshold.point())));
    }
  }
}

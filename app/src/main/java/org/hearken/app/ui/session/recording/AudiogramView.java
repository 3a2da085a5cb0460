package org.hearken.app.ui.session.recording;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.plot.AudiogramChart;
import org.hearken.app.ui.session.parts.Toggles;
import org.hearken.stimulus.Ear;
import org.kordamp.ikonli.feather.Feather;

/** The automatic audiogram: its order, the chart as it fills in, and the points beside it. */
final class AudiogramView {
  private static final Texts TEXT = Texts.of(AudiogramView.class);

  private AudiogramView() {}

  static ModeView of(AudiogramOrderViewModel order, PointsViewModel points, RunViewModel run) {
    OrderBar bar = new OrderBar("start-audiogram", run, order::start);
    Node ears = Toggles.of("ears", Ear.SIDES, order.ears, Wording::of);
    ears.disableProperty().bind(order.placement.loudspeaker);
    CheckBox mask = new CheckBox(TEXT.get("masking.auto"));
    mask.setId("audiogram-masking");
    mask.selectedProperty().bindBidirectional(order.masking);
    mask.disableProperty().bind(order.placement.canMask.not());
    bar.add("transducer", order.placement.choice("audiogram-transducer"));
    bar.add("ears", ears);
    bar.add(
        "frequencies",
        Toggles.of("hz", order.offeredHz, order.frequenciesHz, PointRow::shortFrequency));
    bar.add(
        "search",
        Controls.choice(
            "search", List.of(SearchKind.values()), order.search, s -> TEXT.get("search." + s)));
    bar.add("ceiling", new LevelBox("ceiling", order.ceiling));
    bar.add("masking", mask);
    return new ModeView(bar, order.hint, results(points), bar.start);
  }

  private static Region results(PointsViewModel points) {
    AudiogramChart chart = new AudiogramChart();
    points.rows.subscribe(rows -> chart.show(points.thresholds(), points.searching()));
    chart.selectedProperty().bindBidirectional(points.selected);
    HBox.setHgrow(chart, Priority.ALWAYS);
    Notice warning = Notice.following(points.warning);
    warning.setId("cross-hearing");
    VBox list = new VBox(6, new PointsTable(points).table, warning, actions(points));
    list.getStyleClass().add("points-column");
    HBox card = new HBox(chart, list);
    card.getStyleClass().addAll("panel", "audiogram-panel");
    return card;
  }

  private static Node actions(PointsViewModel points) {
    Button skip =
        Controls.button("skip-point", TEXT.get("skip"), Feather.SKIP_FORWARD, points::skip);
    skip.disableProperty().bind(points.canSkip.not());
    Button repeat =
        Controls.button("repeat-point", TEXT.get("repeat"), Feather.REPEAT, points::repeat);
    repeat.disableProperty().bind(points.canRepeat.not());
    Button overrule =
        Controls.button(
            "overrule-point",
            TEXT.get("overrule"),
            Feather.EDIT_2,
            () -> OverruleSheet.show(skip, points.overrule(), points.hold()));
    overrule.disableProperty().bind(points.canOverrule.not());
    Button all = Controls.button("follow-all", "", Feather.X, () -> points.selected.set(null));
    all.setAccessibleText(TEXT.get("followAll"));
    all.setTooltip(new Tooltip(TEXT.get("followAll")));
    Controls.showWhile(all, points.selected.isNotNull());
    FlowPane actions = new FlowPane(skip, repeat, overrule, all);
    actions.getStyleClass().add("point-actions");
    return actions;
  }
}

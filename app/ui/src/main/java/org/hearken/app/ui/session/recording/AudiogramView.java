package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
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
import org.hearken.app.ui.overrule.OverruleSheet;
import org.hearken.app.ui.plot.AudiogramChart;
import org.hearken.app.ui.session.parts.Toggles;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The automatic audiogram: its order, the chart as it fills in, and the points beside it. */
final class AudiogramView {

  private AudiogramView() {}

  static ModeView of(AudiogramOrderViewModel order, PointsViewModel points, RunViewModel run) {
    OrderBar bar = new OrderBar("start-audiogram", run, order::start);
    Node ears = Toggles.of("ears", Ear.SIDES, order.ears, Wording::of);
    ears.disableProperty().bind(order.placement.loudspeaker);
    CheckBox mask = Controls.tick("audiogram-masking", Messages.of("masking.auto"), order.masking);
    mask.disableProperty().bind(order.placement.canMask.not());
    bar.add("transducer", order.placement.choice("audiogram-transducer"));
    bar.add("ears", ears);
    bar.add(
        "frequencies",
        Toggles.of("hz", order.offeredHz, order.frequenciesHz, PointRow::shortFrequency));
    bar.add(
        "search",
        Controls.choice(
            "search", List.of(SearchKind.values()), order.search, s -> Messages.of("search." + s)));
    bar.add("ceiling", new LevelBox("ceiling", order.ceiling));
    bar.add("masking", mask);
    return new ModeView(bar, order.hint, results(points, bar::ask), bar.start);
  }

  private static Region results(PointsViewModel points, BiConsumer<String, Runnable> ask) {
    AudiogramChart chart = new AudiogramChart();
    points.rows.subscribe(rows -> chart.showResults(points.results(), points.searching()));
    chart.selectedProperty().bindBidirectional(points.selected);
    HBox.setHgrow(chart, Priority.ALWAYS);
    Notice warning = Notice.following("cross-hearing", points.warning);
    VBox list = new VBox(6, new PointsTable(points).table, warning, actions(points, ask));
    list.getStyleClass().add("points-column");
    HBox card = new HBox(chart, list);
    card.getStyleClass().addAll("panel", "audiogram-panel");
    return card;
  }

  private static Node actions(PointsViewModel points, BiConsumer<String, Runnable> ask) {
    Button skip = action("skip-point", "skip", points.canSkip, points::skip);
    Button all = Controls.button("follow-all", "", Feather.X, () -> points.selected.set(null));
    all.setAccessibleText(Messages.of("followAll"));
    all.setTooltip(new Tooltip(Messages.of("followAll")));
    Button confirmAll =
        action("confirm-all", "confirmAll", points.canConfirmAll, () -> points.confirmAll(ask));
    Button confirm =
        action("confirm-point", "confirm", points.canConfirm, () -> points.confirm(ask));
    Controls.showWhile(all, points.selected.isNotNull());
    Controls.showWhile(confirm, points.selected.isNotNull());
    Controls.showWhile(confirmAll, points.selected.isNull());
    FlowPane actions =
        new FlowPane(
            confirm,
            confirmAll,
            action("repeat-point", "repeat", points.canRepeat, () -> points.repeat(ask)),
            skip,
            action("overrule-point", "overrule", points.canOverrule, () -> overrule(skip, points)),
            all);
    actions.getStyleClass().add("point-actions");
    return actions;
  }

  private static void overrule(Node owner, PointsViewModel points) {
    AudiogramPoint point = points.selectedRow().orElseThrow().point();
    OverruleSheet.forThreshold(
        owner, points.record(), point, points.overruling(point), points.hold());
  }

  private static Button action(String id, String key, BooleanProperty possible, Runnable act) {
    Button button = Controls.button(id, Messages.of(key));
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setTooltip(new Tooltip(Messages.of(key + ".help")));
    button.setOnAction(event -> act.run());
    button.disableProperty().bind(possible.not());
    return button;
  }
}

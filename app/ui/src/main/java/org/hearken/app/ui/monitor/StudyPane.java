package org.hearken.app.ui.monitor;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.ArrivalTimes;
import org.hearken.analysis.monitor.FieldPotential;
import org.hearken.analysis.monitor.Spikes;
import org.hearken.app.monitor.Picture;
import org.hearken.app.monitor.ScopeSettings;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** A closer look at one channel, or at the link. */
final class StudyPane extends VBox {
  private static final long REDRAW_NANOS = 250_000_000;

  private enum Study {
    AVERAGE,
    SPECTRUM,
    SPIKES,
    FIELD,
    LINK
  }

  private final ScopeViewModel scope;
  private final LoadViewModel load;
  private final ObjectProperty<Study> study = new SimpleObjectProperty<>(Study.SPECTRUM);
  private final ChartView chart = new ChartView();
  private final ChartView field = new ChartView();
  private final Label about = Controls.wrapped("", "caption");
  private long drawnNanos = System.nanoTime();

  StudyPane(ScopeViewModel scope, LoadViewModel load) {
    super(6);
    this.scope = scope;
    this.load = load;
    setMinWidth(400);
    setPrefWidth(400);
    about.setId("monitor-about");
    chart.accessibleTextProperty().bind(about.textProperty());
    field.accessibleTextProperty().bind(about.textProperty());
    VBox.setVgrow(chart, Priority.ALWAYS);
    VBox.setVgrow(field, Priority.ALWAYS);
    Controls.showWhile(field, study.isEqualTo(Study.FIELD));
    PageTabs tabs = new PageTabs();
    for (Study one : Study.values()) {
      tabs.add(
              "monitor-" + one.name().toLowerCase(Locale.ROOT),
              Messages.of("tab." + one),
              () -> study.set(one))
          .setSelected(one == Study.SPECTRUM);
    }
    getChildren().addAll(tabs, channelRow(), triggerRow(), field, chart, about);
    study.addListener((unused, old, now) -> show());
    load.arrivals.addListener((unused, old, now) -> show());
    scope.picture.addListener(
        (unused, old, now) -> {
          if (now == null || System.nanoTime() - drawnNanos > REDRAW_NANOS) {
            show();
          }
        });
  }

  private Node channelRow() {
    ComboBox<Integer> box = channel("monitor-studied", scope.places, scope.studied);
    box.setAccessibleText(Messages.of("channel"));
    HBox.setHgrow(box, Priority.ALWAYS);
    HBox row =
        Controls.row(
            Controls.label(Messages.of("channel")),
            box,
            Controls.button(
                "monitor-restart", Messages.of("restart"), Feather.ROTATE_CCW, scope::restart));
    Controls.showWhile(row, study.isNotEqualTo(Study.LINK));
    return row;
  }

  private Node triggerRow() {
    TextField level = Controls.textField("monitor-level", scope.level);
    level.setPrefColumnCount(4);
    HBox row =
        Controls.row(
            Controls.field(
                Messages.of("trigger"), channel("monitor-trigger", scope.triggers, scope.trigger)),
            Controls.field(Messages.of("level"), level),
            Controls.field(
                Messages.of("after"),
                Controls.choice(
                    "monitor-after",
                    List.of(20, 100, 400, 800),
                    scope.afterMs,
                    ms -> Messages.of("ms", ms))));
    Controls.showWhile(row, study.isEqualTo(Study.AVERAGE));
    return row;
  }

  private ComboBox<Integer> channel(
      String id, ObservableList<Integer> places, ObjectProperty<Integer> chosen) {
    ComboBox<Integer> box = Controls.choice(id, List.of(), chosen, scope::label);
    box.setItems(places);
    box.setPrefWidth(130);
    return box;
  }

  private void show() {
    drawnNanos = System.nanoTime();
    Picture picture = scope.picture.get();
    Montage montage = scope.montage.get();
    chart.clear();
    field.clear();
    if (picture == null || montage == null) {
      about.setText("");
      return;
    }
    ScopeSettings settings = picture.settings();
    String unit = Sketch.unit(montage.leads().get(settings.studied()));
    double stepMs = 1000.0 / montage.rateHz();
    Picture.Wideband wide = picture.wideband();
    about.setText(
        switch (study.get()) {
          case AVERAGE -> {
            chart.curves(List.of(picture.average()), -settings.beforeMs(), stepMs, unit);
            yield Messages.of("about.AVERAGE", picture.sweeps());
          }
          case SPECTRUM -> {
            chart.spectrum(picture.spectrum(), montage.rateHz() / 2.0, unit);
            yield Messages.of("about.SPECTRUM", picture.spectrum().segments());
          }
          case SPIKES -> {
            if (wide == null) {
              yield Messages.of("narrow");
            }
            chart.curves(wide.snippets(), -Spikes.BEFORE_MS, stepMs, unit);
            yield Messages.of("about.SPIKES", wide.spikes());
          }
          case FIELD -> {
            if (wide == null) {
              yield Messages.of("narrow");
            }
            field.trace(wide.field(), settings.seconds(), unit);
            chart.spectrum(wide.fieldSpectrum(), FieldPotential.RATE_HZ / 2.0, unit);
            yield Messages.of("about.FIELD");
          }
          case LINK -> {
            List<Long> counts = load.arrivals.get();
            if (counts.isEmpty()) {
              yield Messages.of("noArrivals");
            }
            chart.histogram(ArrivalTimes.EDGES_MS, counts);
            yield Messages.of("about.LINK", counts.stream().mapToLong(n -> n).sum());
          }
        });
  }
}

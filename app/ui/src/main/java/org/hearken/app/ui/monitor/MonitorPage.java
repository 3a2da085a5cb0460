package org.hearken.app.ui.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.hearken.app.monitor.Pace;
import org.hearken.app.monitor.Source;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;

/** The live signal of any device or file, with its link's figures. It plays nothing. */
public final class MonitorPage extends StackPane {

  private final MonitorViewModel model;
  private final ObservableList<DeviceChoice> sources = FXCollections.observableArrayList();

  public MonitorPage(ObservableList<DeviceChoice> devices, BooleanSupplier sessionInProgress) {
    this(
        devices,
        new MonitorViewModel(
            uri -> Source.of(uri, Pace.REAL_TIME), sessionInProgress, Background.SHARED));
  }

  MonitorPage(ObservableList<DeviceChoice> devices, MonitorViewModel model) {
    this.model = model;
    setId("monitor");
    getStylesheets()
        .add(Objects.requireNonNull(MonitorPage.class.getResource("monitor.css")).toExternalForm());
    TraceView traces = new TraceView(model.scope, model.running);
    VBox.setVgrow(traces, Priority.ALWAYS);
    Label problem = Controls.wrapped("", "problem");
    problem.setId("monitor-problem");
    problem.textProperty().bind(model.scope.problem);
    Controls.showWhile(problem, model.scope.problem.isNotEmpty());
    VBox left = new VBox(8, MonitorBars.display(model.scope), problem, traces);
    HBox.setHgrow(left, Priority.ALWAYS);
    HBox body = new HBox(16, left, new StudyPane(model.scope, model.load));
    VBox.setVgrow(body, Priority.ALWAYS);
    Notice message = Notice.following("monitor-message", model.message);
    Notice overflow =
        Notice.following(
            model.load.overflowed.map(
                over ->
                    over ? Notice.Message.error(Messages.of("overflow")) : Notice.Message.NONE));
    getChildren()
        .add(
            Controls.card(
                MonitorBars.source(model, sources),
                message,
                overflow,
                body,
                MonitorBars.notesAndFeed(model),
                new VBox(
                    MonitorBars.caption("monitor-link-figures", model.load.link),
                    MonitorBars.caption("monitor-load-figures", model.load.computer))));
    Timeline polling = new Timeline(new KeyFrame(Duration.millis(66), tick -> model.poll()));
    polling.setCycleCount(Animation.INDEFINITE);
    model.running.addListener(
        (unused, old, now) -> {
          if (now) {
            polling.play();
          } else {
            polling.stop();
          }
        });
    sceneProperty()
        .addListener(
            (unused, old, now) -> {
              if (now == null) {
                model.leave();
              }
            });
    devices.addListener((InvalidationListener) unused -> offer(devices));
    offer(devices);
  }

  /** Ends a recording too, which leaving the page does not. */
  public void close() {
    model.stop();
  }

  private void offer(List<DeviceChoice> devices) {
    DeviceChoice before = model.source.get();
    List<DeviceChoice> all = new ArrayList<>(devices);
    if (devices.contains(DeviceChoice.SIMULATED)) {
      all.add(new DeviceChoice(Messages.of("array"), Source.SIMULATED_ARRAY));
    }
    all.add(MonitorViewModel.TYPED);
    boolean untouched = before.equals(MonitorViewModel.TYPED) && model.address.get().isEmpty();
    sources.setAll(all);
    model.source.set(all.contains(before) && !untouched ? before : all.get(0));
  }
}

package org.hearken.app.ui.monitor;

import atlantafx.base.theme.Styles;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The monitor's rows of controls. */
final class MonitorBars {
  private MonitorBars() {}

  static Node source(MonitorViewModel model, ObservableList<DeviceChoice> sources) {
    ComboBox<DeviceChoice> box =
        Controls.choice("monitor-source", List.of(), model.source, DeviceChoice::name);
    box.setItems(sources);
    box.setAccessibleText(Messages.of("source"));
    box.setPrefWidth(240);
    TextField address = Controls.textField("monitor-address", model.address);
    address.setAccessibleText(Messages.of("address"));
    address.setPromptText(Messages.of("addressPrompt"));
    address.setPrefColumnCount(20);
    address.setOnAction(event -> model.start());
    Button file =
        Controls.button(
            "monitor-file",
            Messages.of("openFile"),
            Feather.FOLDER,
            () ->
                new FileDialogs(Messages.of("recordings"), "bdf")
                    .openOrAny(box, Messages.of("replayTitle"))
                    .ifPresent(model::replay));
    Controls.showWhile(address, model.source.isEqualTo(MonitorViewModel.TYPED));
    Controls.showWhile(file, model.running.not());
    Stream.of(box, address, file)
        .forEach(node -> node.disableProperty().bind(model.running.or(model.changing)));
    Button start =
        Controls.startStop(
            "monitor-start",
            model.running,
            Messages.of("start"),
            model::start,
            Messages.of("stop"),
            model::stop);
    Label simulated = Controls.badge(Messages.of("simulated"), Styles.WARNING);
    Controls.showWhile(simulated, model.simulated);
    Label progress = Controls.badge("", Styles.DANGER);
    progress.setId("monitor-progress");
    progress.textProperty().bind(model.take.progress);
    Controls.showWhile(progress, model.take.recording);
    return Controls.row(
        box, address, start, file, simulated, Controls.spacer(), progress, record(model));
  }

  static Node display(ScopeViewModel scope) {
    TextField channels = Controls.textField("monitor-channels", scope.channels);
    channels.setPrefColumnCount(6);
    VBox chosen = Controls.field(Messages.of("channels"), channels);
    ((Label) chosen.getChildren().get(0))
        .textProperty()
        .bind(
            scope
                .montage
                .map(known -> Messages.of("channelsOf", known.leads().size()))
                .orElse(Messages.of("channels")));
    CheckBox smooth =
        Controls.tick("monitor-reconstruct", Messages.of("tenfold"), scope.reconstructed);
    smooth.setMinSize(CheckBox.USE_PREF_SIZE, 32);
    VBox smoothing = Controls.field(Messages.of("smooth"), smooth);
    smooth.setAccessibleText(Messages.of("reconstruct"));
    Controls.showWhile(smoothing, scope.slow);
    return Controls.row(
        chosen,
        choice("highPass", scope.highPassHz, "hz", "off", 0, 0.1, 1, 10, 100, 250, 500),
        choice("lowPass", scope.lowPassHz, "hz", "off", 0, 15, 30, 100, 300, 3000, 7500),
        choice("span", scope.seconds, "seconds", "off", 0.1, 0.5, 2, 5, 10, 30),
        choice("scale", scope.scaleUv, "uv", "auto", 0, 20, 50, 100, 200, 500, 2000),
        smoothing);
  }

  static Node notesAndFeed(MonitorViewModel model) {
    TextField note = Controls.textField("monitor-note", model.take.note);
    note.setAccessibleText(Messages.of("note"));
    note.setPromptText(Messages.of("notePrompt"));
    note.setOnAction(event -> model.take.addNote());
    HBox.setHgrow(note, Priority.ALWAYS);
    Button add =
        Controls.button(
            "monitor-add-note", Messages.of("addNote"), Feather.EDIT_3, model.take::addNote);
    Stream.of(note, add).forEach(node -> node.disableProperty().bind(model.take.recording.not()));
    CheckBox feed = Controls.tick("monitor-feed", Messages.of("feed"), model.feed.on);
    feed.disableProperty().bind(model.running.not().or(model.changing));
    TextField port = Controls.textField("monitor-port", model.feed.port);
    port.setAccessibleText(Messages.of("feedPort"));
    port.setPrefColumnCount(4);
    port.disableProperty().bind(model.feed.on);
    Label consumers = caption("monitor-consumers", model.feed.figures);
    consumers.setMinWidth(130);
    return Controls.row(note, add, feed, port, consumers);
  }

  static Label caption(String id, StringProperty text) {
    Label label = Controls.label("", "caption");
    label.setId(id);
    label.textProperty().bind(text);
    return label;
  }

  private static Button record(MonitorViewModel model) {
    Button record = Controls.button("monitor-record", "", Feather.DISC, () -> {});
    record.setOnAction(
        event -> {
          if (model.take.recording.get()) {
            model.take.stop();
          } else {
            String now =
                LocalDateTime.now(ZoneId.systemDefault())
                    .format(DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT));
            SaveChooser.of(record)
                .choose(record, Messages.of("fileName", now))
                .ifPresent(model.take::record);
          }
        });
    record
        .textProperty()
        .bind(model.take.recording.map(on -> Messages.of(on ? "stopRecording" : "record")));
    record.disableProperty().bind(model.running.not());
    return record;
  }

  private static Node choice(
      String name, ObjectProperty<Double> chosen, String wording, String zero, double... options) {
    return Controls.field(
        Messages.of(name),
        Controls.choice(
            "monitor-" + name,
            Arrays.stream(options).boxed().toList(),
            chosen,
            value -> Messages.of(value == 0 ? zero : wording, value)));
  }
}

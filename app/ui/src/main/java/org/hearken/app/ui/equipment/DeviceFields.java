package org.hearken.app.ui.equipment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.hearken.acquisition.cc3200.Cc3200Discovery;
import org.hearken.acquisition.link.SerialLine;
import org.hearken.acquisition.link.SoundCard;
import org.hearken.app.session.DeviceKind;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** What each kind of device needs in the form. */
final class DeviceFields {
  private final DeviceFormViewModel model;
  private final UnitSearch search;

  DeviceFields(DeviceFormViewModel model) {
    this.model = model;
    search = UnitSearch.onLocalNetworks(model.message::set);
    search.found.addListener(
        (Observable unused) -> {
          // Among several, the wrong one would be another booth's.
          if (search.found.size() == 1 && model.kind.get() == DeviceKind.CC3200) {
            model.choose(search.found.get(0));
          }
        });
  }

  List<Node> of(DeviceKind kind) {
    return switch (kind) {
      case CC3200 -> cc3200();
      case CYTON -> cyton();
      case ESP32 ->
          List.of(
              Controls.row(
                  text("host", "device-host", model.host),
                  text("listenPort", "listen-port", model.esp32Port)),
              tick("signed", "device-signed", model.signed),
              tick("bigEndian", "device-big-endian", model.bigEndian));
      case MICA2 ->
          List.of(
              serialPort(),
              Controls.field(
                  Messages.of("moteChannels"),
                  Controls.choice(
                      "mote-channels",
                      List.of(1, 2, 3, 4, 5, 6),
                      model.moteChannels,
                      String::valueOf)));
      case HERMESD, REPLAY -> List.of(file());
    };
  }

  private List<Node> cc3200() {
    Button find = Controls.button("find-unit", Messages.of("find"), Feather.SEARCH, search::find);
    find.disableProperty().bind(search.busy);
    ObjectProperty<Cc3200Discovery.Unit> picked = new SimpleObjectProperty<>();
    picked.addListener((unused, old, now) -> Optional.ofNullable(now).ifPresent(model::choose));
    ComboBox<Cc3200Discovery.Unit> units =
        Controls.choice("found-units", List.of(), picked, Cc3200Discovery.Unit::host);
    units.setItems(search.found);
    units.setPromptText(Messages.of("choose"));
    units.setAccessibleText(Messages.of("foundUnits"));
    Controls.showWhile(units, Bindings.size(search.found).greaterThan(1));

    return List.of(
        Controls.row(find, search.announceButton(model::listenPort), units),
        Controls.row(
            text("host", "device-host", model.host),
            narrow(text("port", "device-port", model.port)),
            narrow(text("listenPort", "listen-port", model.listenPort))),
        explained(
            "wiring",
            Controls.choice(
                "device-wiring",
                List.of(false, true),
                model.marker,
                marker -> Messages.of(marker ? "markerWired" : "loopbackWired")),
            model.marker.map(marker -> Messages.of(marker ? "markerUse" : "loopbackUse"))),
        tick("swap", "device-swapped", model.swapped));
  }

  private List<Node> cyton() {
    ComboBox<String> sound =
        Controls.choice("sound-output", List.of(), model.sound, DeviceWords::output);
    sound.setPromptText(Messages.of("choose"));
    Background.SHARED.call(
        () ->
            Stream.concat(
                    SoundCard.outputs().stream(), Stream.of(DeviceFormViewModel.DEFAULT_OUTPUT))
                .toList(),
        sound.getItems()::setAll,
        this::fail);
    return List.of(
        serialPort(),
        explained(
            "trigger",
            Controls.choice(
                "trigger",
                DeviceFormViewModel.TRIGGERS,
                model.trigger,
                pin ->
                    Messages.of(
                        pin.equals(DeviceFormViewModel.NO_TRIGGER) ? "noTrigger" : "triggerOn",
                        pin)),
            model.trigger.map(
                pin ->
                    Messages.of(
                        pin.equals(DeviceFormViewModel.NO_TRIGGER)
                            ? "noTriggerUse"
                            : "triggerUse"))),
        explained("soundOutput", sound, new SimpleStringProperty(Messages.of("soundOutputUse"))));
  }

  private Node serialPort() {
    MenuButton listed = new MenuButton(Messages.of("serialPorts"));
    listed.setId("serial-ports");
    listed.setMinWidth(Region.USE_PREF_SIZE);
    // Again at each opening, for a dongle that has just been plugged in.
    listed.setOnShowing(event -> listPorts(listed));
    listPorts(listed);
    return beside(text("serialPort", "serial-port", model.serialPort), listed);
  }

  private void listPorts(MenuButton menu) {
    Background.SHARED.call(
        SerialLine::list,
        ports -> {
          MenuItem none = new MenuItem(Messages.of("noSerialPorts"));
          none.setDisable(true);
          menu.getItems()
              .setAll(ports.isEmpty() ? List.of(none) : ports.stream().map(this::item).toList());
        },
        this::fail);
  }

  private MenuItem item(SerialLine.Listed port) {
    MenuItem item = new MenuItem(Messages.of("listedPort", port.path(), port.description()));
    item.setMnemonicParsing(false);
    item.setOnAction(event -> model.serialPort.set(port.path()));
    return item;
  }

  private Node file() {
    VBox path = text("file", "device-file", model.file);
    return beside(
        path,
        Controls.button(
            "browse-file",
            Messages.of("browse"),
            Feather.FOLDER,
            () -> {
              FileChooser chooser = new FileChooser();
              chooser.setTitle(Messages.of("file"));
              Optional.ofNullable(chooser.showOpenDialog(path.getScene().getWindow()))
                  .ifPresent(chosen -> model.file.set(chosen.getAbsolutePath()));
            }));
  }

  private static VBox text(String caption, String id, StringProperty text) {
    return Controls.field(Messages.of(caption), Controls.textField(id, text));
  }

  private static Node tick(String caption, String id, BooleanProperty ticked) {
    CheckBox box = new CheckBox(Messages.of(caption));
    box.setId(id);
    box.selectedProperty().bindBidirectional(ticked);
    return box;
  }

  private static VBox narrow(VBox field) {
    field.setMaxWidth(130);
    return field;
  }

  private static Node beside(Node field, Node button) {
    HBox row = Controls.row(field, button);
    row.setAlignment(Pos.BOTTOM_LEFT);
    return row;
  }

  private static Node explained(String caption, Node control, ObservableValue<String> use) {
    Label explanation = Controls.wrapped("", "caption");
    explanation.textProperty().bind(use);
    VBox field = Controls.field(Messages.of(caption), control);
    field.getChildren().add(explanation);
    return field;
  }

  private void fail(String why) {
    model.message.set(Notice.Message.error(why));
  }
}

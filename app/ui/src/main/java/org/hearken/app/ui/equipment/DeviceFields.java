package org.hearken.app.ui.equipment;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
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
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.UnitFinder;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The controls for the fields that a kind of device asks for. */
final class DeviceFields {
  private final DeviceFormViewModel model;
  private final DeviceProvider kind;

  DeviceFields(DeviceFormViewModel model, DeviceProvider kind) {
    this.model = model;
    this.kind = kind;
  }

  List<Node> rows() {
    List<Node> rows = new ArrayList<>();
    kind.finder().map(this::searchRow).ifPresent(rows::add);
    for (AddressField field : kind.fields()) {
      Node control =
          switch (field.input()) {
            case HOST -> Controls.row(text(field));
            case PORT -> port(field);
            case FILE -> beside(text(field), browse(field));
            case LISTED -> beside(text(field), found(field));
            case CHOICE -> choice(field);
            case TICK -> tick(field);
          };
      // Ports stand beside their host.
      if (field.input() == AddressField.Input.PORT
          && !rows.isEmpty()
          && rows.get(rows.size() - 1) instanceof HBox host) {
        host.getChildren().add(control);
      } else {
        rows.add(control);
      }
    }
    return rows;
  }

  private Node searchRow(UnitFinder finder) {
    UnitSearch search = new UnitSearch(kind, finder, Background.SHARED, model.message::set);
    search.found.addListener(
        (Observable unused) -> {
          // Among several, the wrong one would be another booth's.
          if (search.found.size() == 1 && model.kind.get().equals(kind)) {
            model.choose(search.found.get(0));
          }
        });
    Button find = Controls.button("find-unit", Messages.of("find"), Feather.SEARCH, search::find);
    find.disableProperty().bind(search.busy);
    ObjectProperty<InetSocketAddress> picked = new SimpleObjectProperty<>();
    picked.addListener((unused, old, now) -> Optional.ofNullable(now).ifPresent(model::choose));
    ComboBox<InetSocketAddress> units =
        Controls.choice("found-units", List.of(), picked, InetSocketAddress::getHostString);
    units.setItems(search.found);
    units.setPromptText(Messages.of("choose"));
    units.setAccessibleText(Messages.of("foundUnits"));
    Controls.showWhile(units, Bindings.size(search.found).greaterThan(1));
    return Controls.row(find, search.announceButton(model::listenPort), units);
  }

  private Node choice(AddressField field) {
    ComboBox<String> box =
        Controls.choice(
            field.id(),
            field.options(),
            new SimpleObjectProperty<>(),
            option -> DeviceWords.option(kind, field, option, "").orElse(option));
    box.valueProperty().bindBidirectional(model.value(field));
    box.setPromptText(Messages.of("choose"));
    search(
        field,
        found -> box.getItems().addAll(0, found.stream().map(AddressField.Found::value).toList()));
    Label use = Controls.wrapped("", "caption");
    use.textProperty()
        .bind(
            model
                .value(field)
                .orElse("")
                .map(option -> DeviceWords.option(kind, field, option, ".use").orElse("")));
    Controls.showWhile(use, use.textProperty().isNotEmpty());
    VBox captioned = Controls.field(DeviceWords.of(kind, field.key()), box);
    captioned.getChildren().add(use);
    return captioned;
  }

  private Node found(AddressField field) {
    MenuButton menu = new MenuButton(DeviceWords.of(kind, field.key() + ".found"));
    menu.setId(field.id() + "s");
    menu.setMinWidth(Region.USE_PREF_SIZE);
    MenuItem none = new MenuItem(DeviceWords.of(kind, field.key() + ".none"));
    none.setDisable(true);
    Consumer<List<AddressField.Found>> show =
        found ->
            menu.getItems()
                .setAll(
                    found.isEmpty()
                        ? List.of(none)
                        : found.stream().map(one -> item(field, one)).toList());
    // Again at each opening, for a dongle that has just been plugged in.
    menu.setOnShowing(event -> search(field, show));
    search(field, show);
    return menu;
  }

  private void search(AddressField field, Consumer<List<AddressField.Found>> show) {
    Background.SHARED.call(
        field.search(), show, why -> model.message.set(Notice.Message.error(why)));
  }

  private MenuItem item(AddressField field, AddressField.Found found) {
    MenuItem item = new MenuItem(Messages.of("listed", found.value(), found.description()));
    item.setMnemonicParsing(false);
    item.setOnAction(event -> model.value(field).set(found.value()));
    return item;
  }

  private Node browse(AddressField field) {
    Button button = Controls.button("browse-file", Messages.of("browse"), Feather.FOLDER, () -> {});
    button.setOnAction(
        event -> {
          FileDialogs.openAny(button, DeviceWords.of(kind, field.key()))
              .ifPresent(chosen -> model.value(field).set(chosen.toAbsolutePath().toString()));
        });
    return button;
  }

  private VBox text(AddressField field) {
    return Controls.field(
        DeviceWords.of(kind, field.key()), Controls.textField(field.id(), model.value(field)));
  }

  private Node port(AddressField field) {
    VBox port = text(field);
    port.setMaxWidth(130);
    return port;
  }

  private Node tick(AddressField field) {
    CheckBox box = new CheckBox(DeviceWords.of(kind, field.key()));
    box.setId(field.id());
    box.setSelected(Boolean.parseBoolean(model.value(field).get()));
    box.selectedProperty()
        .addListener((unused, old, now) -> model.value(field).set(now.toString()));
    return box;
  }

  private static Node beside(Node field, Node button) {
    HBox row = Controls.row(field, button);
    row.setAlignment(Pos.BOTTOM_LEFT);
    return row;
  }
}

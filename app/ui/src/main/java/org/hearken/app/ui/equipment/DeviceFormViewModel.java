package org.hearken.app.ui.equipment;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.UnitFinder;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;

/** A new device while it is typed: its kind, and the few things that the kind needs. */
final class DeviceFormViewModel {
  final ObjectProperty<DeviceProvider> kind =
      new SimpleObjectProperty<>(Amplifiers.providers().get(0));
  final StringProperty name = new SimpleStringProperty("");
  final MessageProperty message = new MessageProperty();

  /** Kinds that have the same field share what was typed in it. */
  private final Map<String, StringProperty> values = new HashMap<>();

  DeviceFormViewModel() {
    clearsMessage(kind);
    clearsMessage(name);
  }

  StringProperty value(AddressField field) {
    return values.computeIfAbsent(
        field.id() + "=" + field.initial(),
        unused -> clearsMessage(new SimpleStringProperty(field.initial())));
  }

  /** The chosen kind's field with this id. */
  AddressField field(String id) {
    return kind.get().fields().stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** The device as typed; or empty, with the first problem in the message. */
  Optional<DeviceChoice> device() {
    if (name.get().isBlank()) {
      return refuse("needName");
    }
    if (!kind.get().fields().stream().allMatch(field -> checked(field).isPresent())) {
      return Optional.empty();
    }
    String address = kind.get().address(field -> checked(field).orElseThrow());
    return Optional.of(new DeviceChoice(name.get().strip(), kind.get().scheme() + ":" + address));
  }

  Optional<Integer> listenPort() {
    return checked(field(UnitFinder.LISTEN_PORT_ID)).map(Integer::valueOf);
  }

  void choose(InetSocketAddress unit) {
    // The search's message says where the unit is, so it outlasts this change.
    Notice.Message said = message.get();
    value(AddressField.HOST).set(unit.getHostString());
    value(field(UnitFinder.PORT_ID)).set(Integer.toString(unit.getPort()));
    message.set(said);
  }

  private Optional<String> checked(AddressField field) {
    String problem =
        field.input() == AddressField.Input.PORT ? "needPort" : field.key() + ".needed";
    return field.check(value(field).get()).or(() -> refuse(problem));
  }

  private <T extends ObservableValue<?>> T clearsMessage(T field) {
    field.addListener((unused, old, now) -> message.clear());
    return field;
  }

  private <T> Optional<T> refuse(String key) {
    message.error(DeviceWords.of(kind.get(), key));
    return Optional.empty();
  }
}

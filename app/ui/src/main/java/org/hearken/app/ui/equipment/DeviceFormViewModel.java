package org.hearken.app.ui.equipment;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.hearken.acquisition.cc3200.Cc3200Discovery;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.DeviceKind;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A new device while it is typed: its kind, and the few things that the kind needs. */
final class DeviceFormViewModel {
  static final String NO_TRIGGER = "none";
  static final List<String> TRIGGERS = List.of("D11", "D12", "D13", "D17", "D18", NO_TRIGGER);
  static final String DEFAULT_OUTPUT = "";

  private static final Pattern HOST = Pattern.compile("[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?");
  private static final int HIGHEST_PORT = 65_535;

  final ObjectProperty<DeviceKind> kind = new SimpleObjectProperty<>(DeviceKind.CC3200);
  final StringProperty name = new SimpleStringProperty("");
  final StringProperty host = new SimpleStringProperty("");
  final StringProperty port = new SimpleStringProperty("5050");
  final StringProperty listenPort = new SimpleStringProperty("5001");
  final ObjectProperty<Boolean> marker = new SimpleObjectProperty<>(false);
  final BooleanProperty swapped = new SimpleBooleanProperty();
  final StringProperty serialPort = new SimpleStringProperty("");
  final ObjectProperty<String> trigger = new SimpleObjectProperty<>(TRIGGERS.get(0));

  /** No default: the system's own changes whenever something is plugged in. */
  final ObjectProperty<@Nullable String> sound = new SimpleObjectProperty<>();

  final StringProperty esp32Port = new SimpleStringProperty("3333");
  final BooleanProperty signed = new SimpleBooleanProperty();
  final BooleanProperty bigEndian = new SimpleBooleanProperty();
  final ObjectProperty<Integer> moteChannels = new SimpleObjectProperty<>(6);
  final StringProperty file = new SimpleStringProperty("");
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  DeviceFormViewModel() {
    Stream.<ObservableValue<?>>of(kind, name, serialPort, sound, file)
        .forEach(
            field -> field.addListener((unused, old, now) -> message.set(Notice.Message.NONE)));
  }

  /** The device as typed; or empty, with the first problem in the message. */
  Optional<DeviceChoice> device() {
    if (name.get().isBlank()) {
      return refuse("needName");
    }
    Optional<String> place =
        switch (kind.get()) {
          case CC3200 ->
              network(port)
                  .flatMap(unit -> listenPort().map(own -> unit + "?listen=" + own + wiring()));
          case CYTON ->
              serial()
                  .flatMap(
                      path -> output().map(output -> path + "?trigger=" + trigger.get() + output));
          case ESP32 -> network(esp32Port).map(unit -> unit + coding());
          case MICA2 -> serial().map(path -> path + "?channels=" + moteChannels.get());
          case HERMESD, REPLAY ->
              file.get().isBlank() ? refuse("needFile") : Optional.of(file.get().strip());
        };
    return place.map(rest -> new DeviceChoice(name.get().strip(), kind.get().scheme() + rest));
  }

  Optional<Integer> listenPort() {
    return number(listenPort);
  }

  void choose(Cc3200Discovery.Unit unit) {
    host.set(unit.host());
    port.set(Integer.toString(unit.port()));
  }

  private String coding() {
    return ((signed.get() ? "&coding=signed" : "") + (bigEndian.get() ? "&endian=big" : ""))
        .replaceFirst("&", "?");
  }

  private String wiring() {
    return (marker.get() ? "&wiring=marker" : "&wiring=loopback")
        + (swapped.get() ? "&swap=true" : "");
  }

  private Optional<String> network(StringProperty typedPort) {
    String address = host.get().strip();
    return HOST.matcher(address).matches()
        ? number(typedPort).map(number -> "//" + address + ":" + number)
        : refuse("needHost");
  }

  private Optional<String> serial() {
    String path = serialPort.get().strip();
    return path.isEmpty() || path.contains("?") ? refuse("needSerialPort") : Optional.of(path);
  }

  private Optional<String> output() {
    String output = sound.get();
    if (output == null) {
      return refuse("needSound");
    }
    return Optional.of(
        output.equals(DEFAULT_OUTPUT)
            ? ""
            : "&sound=" + URLEncoder.encode(output, StandardCharsets.UTF_8));
  }

  private Optional<Integer> number(StringProperty typedPort) {
    String text = typedPort.get().strip();
    int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    return number >= 1 && number <= HIGHEST_PORT ? Optional.of(number) : refuse("needPort");
  }

  private <T> Optional<T> refuse(String key) {
    message.set(Notice.Message.error(Messages.of(key)));
    return Optional.empty();
  }
}

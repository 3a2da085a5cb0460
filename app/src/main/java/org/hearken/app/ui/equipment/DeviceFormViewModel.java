package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import java.util.Optional;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Notice;

/** A new device's name and network address while they are typed. */
final class DeviceFormViewModel {
  private static final Pattern HOST = Pattern.compile("[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?");
  private static final int HIGHEST_PORT = 65_535;

  final StringProperty name = new SimpleStringProperty("");
  final StringProperty host = new SimpleStringProperty("");
  final StringProperty port = new SimpleStringProperty("5050");
  final StringProperty listenPort = new SimpleStringProperty("5001");
  final ObjectProperty<Boolean> marker = new SimpleObjectProperty<>(false);
  final BooleanProperty swapped = new SimpleBooleanProperty();
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  /** The device as typed; or empty, with the first problem in the message. */
  Optional<DeviceChoice> device() {
    String address = host.get().strip();
    if (name.get().isBlank()) {
      return refuse("needName");
    }
    if (!HOST.matcher(address).matches()) {
      return refuse("needHost");
    }
    if (!isPort(port.get()) || !isPort(listenPort.get())) {
      return refuse("needPort");
    }
    String uri =
        "cc3200://"
            + address
            + ":"
            + number(port.get())
            + "?listen="
            + number(listenPort.get())
            + (marker.get() ? "&wiring=marker" : "&wiring=loopback")
            + (swapped.get() ? "&swap=true" : "");
    return Optional.of(new DeviceChoice(name.get().strip(), uri));
  }

  private Optional<DeviceChoice> refuse(String key) {
    message.set(Notice.Message.error(TEXT.get(key)));
    return Optional.empty();
  }

  private static boolean isPort(String text) {
    return text.strip().matches("\\d{1,5}") && number(text) >= 1 && number(text) <= HIGHEST_PORT;
  }

  private static int number(String text) {
    return Integer.parseInt(text.strip());
  }
}

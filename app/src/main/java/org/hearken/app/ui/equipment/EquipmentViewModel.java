package org.hearken.app.ui.equipment;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.jspecify.annotations.Nullable;

/** The saved devices, each with the calibration that is being entered for it. */
final class EquipmentViewModel {
  static final Texts TEXT = Texts.of(EquipmentViewModel.class);

  final ObservableList<DeviceChoice> devices = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable DeviceChoice> chosen = new SimpleObjectProperty<>();
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  private final Clinic clinic;
  private final Background background;
  private final Map<DeviceChoice, CalibrationViewModel> calibrations = new HashMap<>();

  EquipmentViewModel(Clinic clinic, Background background) {
    this.clinic = clinic;
    this.background = background;
    load(null);
  }

  /** Kept for each device, so that looking at another loses no readings and mixes none up. */
  CalibrationViewModel calibration(DeviceChoice device) {
    return calibrations.computeIfAbsent(
        device, unused -> new CalibrationViewModel(clinic, device, background));
  }

  void add(DeviceChoice device, Runnable added, Consumer<String> refused) {
    background.run(
        () -> clinic.addDevice(device.name(), device.uri()),
        () -> {
          added.run();
          load(device);
        },
        refused);
  }

  void remove(DeviceChoice device) {
    calibrations.remove(device);
    background.run(() -> clinic.records().removeDevice(device.uri()), () -> load(null), this::fail);
  }

  private void load(@Nullable DeviceChoice wanted) {
    background.call(
        clinic::devices,
        found -> {
          devices.setAll(found);
          chosen.set(
              found.stream()
                  .filter(device -> device.equals(wanted))
                  .findFirst()
                  .or(() -> found.stream().findFirst())
                  .orElse(null));
        },
        this::fail);
  }

  private void fail(String why) {
    message.set(Notice.Message.error(why));
  }
}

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
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.patients.DeviceElsewhere;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/** The saved devices, each with the calibration that is being entered for it. */
final class EquipmentViewModel {

  final ObservableList<DeviceChoice> devices = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable DeviceChoice> chosen = new SimpleObjectProperty<>();
  final MessageProperty message = new MessageProperty();

  final ObservableList<DeviceElsewhere> elsewhere = FXCollections.observableArrayList();
  final SoundsViewModel sounds;

  private final Clinic clinic;
  private final Background background;
  private final Map<Output, CalibrationViewModel> calibrations = new HashMap<>();
  private final Map<DeviceChoice, DividerViewModel> dividers = new HashMap<>();

  private record Output(DeviceChoice device, Transducer transducer) {}

  EquipmentViewModel(Clinic clinic, Background background) {
    this.clinic = clinic;
    this.background = background;
    sounds = new SoundsViewModel(clinic.sounds(), background);
    load(null);
  }

  /** Kept for each transducer, so that looking at another loses no readings and mixes none up. */
  CalibrationViewModel calibration(DeviceChoice device, Transducer transducer) {
    return calibrations.computeIfAbsent(
        new Output(device, transducer),
        unused -> new CalibrationViewModel(clinic, device, transducer, sounds.all, background));
  }

  DividerViewModel divider(DeviceChoice device) {
    return dividers.computeIfAbsent(
        device, unused -> new DividerViewModel(clinic.records(), device, background));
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

  void takeOver(DeviceElsewhere other, Runnable taken, Consumer<String> refused) {
    forget(other.device().uri());
    background.run(
        () -> clinic.records().equipment().takeOver(other),
        () -> {
          taken.run();
          load(new DeviceChoice(other.device().name(), other.device().uri()));
        },
        refused);
  }

  /** Other workstations add and take over devices too. */
  void refresh() {
    load(chosen.get());
  }

  void remove(DeviceChoice device) {
    forget(device.uri());
    background.run(
        () -> clinic.records().equipment().removeDevice(device.uri()),
        () -> load(null),
        message::error);
  }

  private void forget(String uri) {
    calibrations.keySet().removeIf(output -> output.device().uri().equals(uri));
    dividers.keySet().removeIf(device -> device.uri().equals(uri));
  }

  private void load(@Nullable DeviceChoice wanted) {
    background.call(
        clinic.records().equipment()::devicesElsewhere, elsewhere::setAll, message::error);
    background.call(
        clinic::devices,
        found -> {
          if (!found.equals(devices)) {
            devices.setAll(found);
          }
          chosen.set(
              found.stream()
                  .filter(device -> device.equals(wanted))
                  .findFirst()
                  .or(() -> found.stream().findFirst())
                  .orElse(null));
        },
        message::error);
  }
}

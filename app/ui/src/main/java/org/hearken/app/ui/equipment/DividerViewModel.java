package org.hearken.app.ui.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.acquisition.ImpedanceDivider;
import org.hearken.acquisition.ImplausibleDividerException;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;

/** One device's impedance divider, and the two resistors that a new one is fitted from. */
final class DividerViewModel {
  /** One divider serves both channels, so their equal resistors must read nearly alike. */
  private static final double CHANNELS_WITHIN = 0.1;

  /** A resistor's value as it is typed, and the gain once it has been measured. */
  record Resistor(int number, StringProperty kOhm, ObjectProperty<Optional<Double>> gain) {
    Resistor(int number) {
      this(number, new SimpleStringProperty(""), new SimpleObjectProperty<>(Optional.empty()));
    }
  }

  final DeviceChoice device;
  final List<Resistor> resistors = List.of(new Resistor(1), new Resistor(2));
  final MessageProperty status = new MessageProperty();
  final MessageProperty message = new MessageProperty();

  private final Records records;
  private final Background background;

  DividerViewModel(Records records, DeviceChoice device, Background background) {
    this.records = records;
    this.device = device;
    this.background = background;
    if (device.simulated()) {
      status.info(Messages.of("builtIn"));
    } else {
      load();
    }
  }

  Signal drive(Resistor resistor) {
    return new Signal.Drive(resistor.number(), reading -> measured(resistor, reading));
  }

  /** So that a measurement that fails does not leave the one before it standing. */
  void forget(Resistor resistor) {
    resistor.gain().set(Optional.empty());
    message.clear();
  }

  void measured(Resistor resistor, ImpedanceStatus reading) {
    double active = reading.activeGain();
    double reference = reading.referenceGain();
    if (Math.abs(active - reference) > CHANNELS_WITHIN * Math.max(active, reference)) {
      message.error(Messages.of("channelsDiffer", active, reference));
    } else {
      resistor.gain().set(Optional.of((active + reference) / 2));
    }
  }

  void save() {
    List<ImpedanceDivider.Point> points = new ArrayList<>();
    for (Resistor resistor : resistors) {
      Optional<Double> kOhm = TypedNumber.decimal(resistor.kOhm().get(), 0, 999.99);
      Optional<Double> gain = resistor.gain().get();
      if (kOhm.isEmpty() || gain.isEmpty()) {
        String key = kOhm.isEmpty() ? "needResistor" : "needGain";
        message.error(Messages.of(key, resistor.number(), ImpedanceDivider.LARGEST_RESISTOR_KOHM));
        return;
      }
      points.add(new ImpedanceDivider.Point(kOhm.get(), gain.get()));
    }
    try {
      store(ImpedanceDivider.fit(points.get(0), points.get(1)));
    } catch (ImplausibleDividerException e) {
      message.error(
          Messages.of(
              "implausible." + e.reason(),
              ImpedanceDivider.LARGEST_RESISTOR_KOHM,
              ImpedanceDivider.LEAST_APART_KOHM));
    }
  }

  private void store(ImpedanceDivider fitted) {
    background.run(
        () -> records.equipment().setDivider(device.uri(), fitted.scale(), fitted.inputKOhm()),
        () -> {
          message.success(Messages.of("dividerSaved"));
          load();
        },
        message::error);
  }

  private void load() {
    background.call(
        () -> records.equipment().divider(device.uri()),
        found ->
            status.set(
                found
                    .map(
                        one ->
                            Notice.Message.success(
                                Messages.of("divider", one.scale(), one.inputKOhm())))
                    .orElse(Notice.Message.warning(Messages.of("noDivider")))),
        message::error);
  }
}

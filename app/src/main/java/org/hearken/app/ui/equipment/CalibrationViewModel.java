package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/** One device's present calibrations, and the meter readings for a new one. */
final class CalibrationViewModel {
  static final List<DbFs> LEVELS =
      List.of(new DbFs(-50), new DbFs(-40), new DbFs(-30), new DbFs(-20));

  final DeviceChoice device;

  /** No default on a first calibration: the wrong coupler puts every level out by up to 15 dB. */
  final ObjectProperty<@Nullable Coupler> coupler = new SimpleObjectProperty<>();

  final ObjectProperty<DbFs> level = new SimpleObjectProperty<>(new DbFs(-30));

  /** A reading means nothing apart from the level that it was taken at. */
  final BooleanProperty levelFixed = new SimpleBooleanProperty();

  final StringProperty measuredBy = new SimpleStringProperty("");
  final ObjectProperty<List<Calibration>> present = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  private final Clinic clinic;
  private final Background background;
  private final Map<Tone, StringProperty> typed = new HashMap<>();

  CalibrationViewModel(Clinic clinic, DeviceChoice device, Background background) {
    this.clinic = clinic;
    this.device = device;
    this.background = background;
    for (Tone tone : Tone.ALL) {
      reading(tone)
          .addListener(
              (unused, old, now) -> {
                levelFixed.set(true);
                message.set(Notice.Message.NONE);
              });
    }
    load();
  }

  StringProperty reading(Tone tone) {
    return typed.computeIfAbsent(tone, unused -> new SimpleStringProperty(""));
  }

  boolean refused(Tone tone) {
    return !reading(tone).get().isBlank() && parsed(tone).isEmpty();
  }

  /** What a typed reading would allow, or why it is not accepted. */
  String outcome(Tone tone) {
    Coupler chosen = coupler.get();
    if (reading(tone).get().isBlank()) {
      return "";
    }
    return parsed(tone)
        .map(reading -> chosen == null ? "" : TEXT.get("upTo", highestDbHl(chosen, reading)))
        .orElseGet(() -> TEXT.get("badReading"));
  }

  /** What the calibration in use allows with the chosen transducer. */
  String inUse(Tone tone) {
    Coupler chosen = coupler.get();
    for (Calibration calibration : present.get()) {
      for (Calibration.Reading reading : calibration.readings()) {
        if (chosen != null
            && calibration.coupler().transducer() == chosen.transducer()
            && tone.equals(new Tone(reading.ear(), reading.hz()))) {
          return TEXT.get("dbHl", highestDbHl(calibration.coupler(), reading));
        }
      }
    }
    return TEXT.get("nothing");
  }

  void clear() {
    typed.values().forEach(reading -> reading.set(""));
    levelFixed.set(false);
    message.set(Notice.Message.NONE);
  }

  void save(LocalDate today) {
    Coupler chosen = coupler.get();
    List<Tone> filled = Tone.ALL.stream().filter(tone -> !reading(tone).get().isBlank()).toList();
    Optional<Tone> bad = filled.stream().filter(this::refused).findFirst();
    if (chosen == null) {
      fail(TEXT.get("needCoupler"));
    } else if (measuredBy.get().isBlank()) {
      fail(TEXT.get("needMeasurer"));
    } else if (filled.isEmpty()) {
      fail(TEXT.get("needReadings"));
    } else if (bad.isPresent()) {
      fail(TEXT.get("needGoodReading", bad.get().text()));
    } else {
      List<Calibration.Reading> readings =
          filled.stream().flatMap(tone -> parsed(tone).stream()).toList();
      store(new Calibration(chosen, today, measuredBy.get().strip(), readings));
    }
  }

  private void store(Calibration calibration) {
    background.run(
        () -> clinic.records().add(device.uri(), calibration),
        () -> {
          int blank = Tone.ALL.size() - calibration.readings().size();
          message.set(Notice.Message.success(TEXT.get("saved", blank)));
          load();
        },
        this::fail);
  }

  /** A point or a comma may mark the decimals: no reading has thousands. */
  private Optional<Calibration.Reading> parsed(Tone tone) {
    String text = reading(tone).get().strip().replace(',', '.');
    if (!text.matches("\\d{1,3}(\\.\\d{1,2})?")) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Calibration.Reading(
              tone.ear(), tone.hz(), level.get(), new DbSpl(Double.parseDouble(text))));
    } catch (SoundRefusedException implausible) {
      return Optional.empty();
    }
  }

  /** The hearing level at full scale, rounded down so that the figure shown can be played. */
  private static double highestDbHl(Coupler coupler, Calibration.Reading reading) {
    return Math.floor(
        reading.measured().value()
            - reading.played().value()
            - coupler.zeroHl(reading.hz()).value());
  }

  private void load() {
    background.call(
        () ->
            Stream.of(Transducer.values())
                .flatMap(transducer -> clinic.calibration(device, transducer).stream())
                .toList(),
        found -> {
          present.set(found);
          if (coupler.get() == null && !found.isEmpty()) {
            coupler.set(found.get(0).coupler());
          }
        },
        this::fail);
  }

  private void fail(String why) {
    message.set(Notice.Message.error(why));
  }
}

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
import org.hearken.app.report.Wording;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/** One transducer's present calibration on one device, and the meter readings for a new one. */
final class CalibrationViewModel {
  static final List<DbFs> LEVELS =
      List.of(new DbFs(-50), new DbFs(-40), new DbFs(-30), new DbFs(-20));

  final DeviceChoice device;
  final Transducer transducer;
  final List<Coupler> couplers;

  /** No default where there is a choice: the wrong coupler puts every level out by up to 15 dB. */
  final ObjectProperty<@Nullable Coupler> coupler = new SimpleObjectProperty<>();

  final ObjectProperty<DbFs> level = new SimpleObjectProperty<>(new DbFs(-30));

  /** A reading means nothing apart from the level that it was taken at. */
  final BooleanProperty levelFixed = new SimpleBooleanProperty();

  /** Whether what is left blank keeps its reading, as when one new sound is measured. */
  final BooleanProperty keepOthers = new SimpleBooleanProperty();

  final StringProperty measuredBy = new SimpleStringProperty("");
  final ObjectProperty<Optional<Calibration>> present =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  private final Clinic clinic;
  private final List<SpeechSound> sounds;
  private final Background background;
  private final Map<String, StringProperty> typed = new HashMap<>();

  /** The list of sounds is the screen's own, and changes as they are imported and removed. */
  CalibrationViewModel(
      Clinic clinic,
      DeviceChoice device,
      Transducer transducer,
      List<SpeechSound> sounds,
      Background background) {
    this.clinic = clinic;
    this.device = device;
    this.transducer = transducer;
    this.sounds = sounds;
    this.background = background;
    couplers = Stream.of(Coupler.values()).filter(one -> one.transducer() == transducer).toList();
    if (couplers.size() == 1) {
      coupler.set(couplers.get(0));
    }
    load();
  }

  /** What the meter shows: a force for the bone vibrator, and otherwise a pressure. */
  String unit() {
    return TEXT.get(transducer == Transducer.BONE ? "force" : "pressure");
  }

  List<Signal> speech() {
    return transducer == Transducer.SOUND_FIELD
        ? sounds.stream().<Signal>map(Signal.Speech::new).toList()
        : List.of();
  }

  StringProperty reading(Signal signal) {
    return typed.computeIfAbsent(signal.text(), unused -> newReading());
  }

  boolean refused(Signal signal) {
    return !reading(signal).get().isBlank() && parsed(signal).isEmpty();
  }

  /** What a typed reading would allow, or why it is not accepted. */
  String outcome(Signal signal) {
    Coupler chosen = coupler.get();
    if (refused(signal)) {
      return TEXT.get("badReading");
    }
    return chosen == null
        ? ""
        : parsed(signal).flatMap(one -> highest(one, signal, chosen)).orElse("");
  }

  /** What the calibration in use allows. */
  String inUse(Signal signal) {
    return present
        .get()
        .flatMap(one -> highest(Readings.of(one), signal, one.coupler()))
        .orElse(TEXT.get("nothing"));
  }

  /** When, in what and by whom the calibration in use was measured, and whether it is too old. */
  Notice.Message status(LocalDate today) {
    if (device.simulated()) {
      return Notice.Message.info(TEXT.get("builtIn"));
    }
    Calibration inUse = present.get().orElse(null);
    if (inUse == null) {
      return Notice.Message.info(TEXT.get("uncalibrated"));
    }
    String text =
        TEXT.get(
            "present", Wording.of(inUse.coupler()), Texts.date(inUse.date()), inUse.measuredBy());
    return inUse.overAYearOld(today)
        ? Notice.Message.warning(TEXT.get("old", text))
        : Notice.Message.success(text);
  }

  void clear() {
    typed.values().forEach(reading -> reading.set(""));
    levelFixed.set(false);
    message.set(Notice.Message.NONE);
  }

  void save(LocalDate today) {
    Coupler chosen = coupler.get();
    Optional<Signal> bad = signals().filter(this::refused).findFirst();
    Readings fresh =
        signals().flatMap(one -> parsed(one).stream()).reduce(Readings.NONE, Readings::over);
    Calibration kept = present.get().filter(unused -> keepOthers.get()).orElse(null);
    String who = measuredBy.get().strip();
    if (chosen == null) {
      fail(TEXT.get("needCoupler"));
    } else if (who.isEmpty()) {
      fail(TEXT.get("needMeasurer"));
    } else if (bad.isPresent()) {
      fail(TEXT.get("needGoodReading", bad.get().text(), unit()));
    } else if (fresh.size() == 0) {
      fail(TEXT.get("needReadings"));
    } else if (kept == null || fresh.over(Readings.of(kept)).size() == fresh.size()) {
      store(fresh.calibration(chosen, today, who));
    } else if (kept.coupler() != chosen) {
      fail(TEXT.get("otherCoupler"));
    } else {
      // It is as old as its oldest reading, or measuring one tone would silence the yearly warning.
      String both =
          kept.measuredBy().contains(who) ? kept.measuredBy() : kept.measuredBy() + ", " + who;
      store(fresh.over(Readings.of(kept)).calibration(chosen, kept.date(), both));
    }
  }

  private void load() {
    background.call(
        () -> clinic.calibration(device, transducer),
        found -> {
          present.set(found);
          if (coupler.get() == null) {
            found.map(Calibration::coupler).ifPresent(coupler::set);
          }
        },
        this::fail);
  }

  private Stream<Signal> signals() {
    return Stream.concat(
        Tone.outputsOf(transducer).stream().flatMap(ear -> Tone.of(ear).stream()),
        speech().stream());
  }

  private StringProperty newReading() {
    StringProperty reading = new SimpleStringProperty("");
    reading.addListener(
        (unused, old, now) -> {
          levelFixed.set(true);
          message.set(Notice.Message.NONE);
        });
    return reading;
  }

  private void store(Calibration calibration) {
    long blank =
        signals()
            .filter(one -> Readings.of(calibration).highest(one, calibration.coupler()).isEmpty())
            .count();
    background.run(
        () -> clinic.records().equipment().add(device.uri(), calibration),
        () -> {
          message.set(Notice.Message.success(TEXT.get("saved", blank)));
          load();
        },
        this::fail);
  }

  private Optional<Readings> parsed(Signal signal) {
    return Readings.typed(signal, level.get(), reading(signal).get());
  }

  private static Optional<String> highest(Readings readings, Signal signal, Coupler coupler) {
    return readings
        .highest(signal, coupler)
        .map(level -> TEXT.get(signal instanceof Tone ? "dbHl" : "dbSpl", level));
  }

  private void fail(String why) {
    message.set(Notice.Message.error(why));
  }
}

package org.hearken.app.ui.equipment;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.calibration.Cell;
import org.hearken.app.calibration.Doubt;
import org.hearken.app.calibration.MeterReadings;
import org.hearken.app.calibration.Plausibility;
import org.hearken.app.calibration.Worksheet;
import org.hearken.app.calibration.Worksheet.State;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.report.Wording;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/** One transducer's present calibration on one device, and the meter readings for a new one. */
final class CalibrationViewModel {
  static final List<DbFs> LEVELS =
      List.of(new DbFs(-50), new DbFs(-40), new DbFs(-30), new DbFs(-20));

  /** A sound to play, and what to run once it has really come out. */
  record Playing(DbFs level, Runnable sounded) {}

  final DeviceChoice device;
  final Transducer transducer;
  final List<Coupler> couplers;

  /** No default where there is a choice: the wrong coupler puts every level out by up to 15 dB. */
  final ObjectProperty<@Nullable Coupler> coupler = new SimpleObjectProperty<>();

  final ObjectProperty<DbFs> level = new SimpleObjectProperty<>(new DbFs(-30));

  /** A reading means nothing apart from the coupler and the level that it was taken at. */
  final BooleanProperty begun = new SimpleBooleanProperty();

  /** Whether what is left blank keeps its reading, as when one new sound is measured. */
  final BooleanProperty keepOthers = new SimpleBooleanProperty();

  final StringProperty measuredBy = new SimpleStringProperty("");
  final ObjectProperty<Optional<Calibration>> present =
      new SimpleObjectProperty<>(Optional.empty());
  final MessageProperty message = new MessageProperty();

  /** Rises at each change, since one reading can put any other in doubt. */
  final IntegerProperty changes = new SimpleIntegerProperty();

  private final Clinic clinic;
  private final List<SpeechSound> sounds;
  private final Background background;
  private final Map<Cell, StringProperty> typed = new HashMap<>();
  private final Map<Cell, Boolean> taken = new HashMap<>();
  private @Nullable Worksheet sheet;
  private boolean loaded;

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
    coupler.addListener((unused, old, now) -> clear());
    level.addListener((unused, old, now) -> clear());
    load();
  }

  /** What the meter shows: a force for the bone vibrator, and otherwise a pressure. */
  String unit() {
    return Messages.of(transducer == Transducer.BONE ? "force" : "pressure");
  }

  List<Signal.Metered> speech() {
    return transducer == Transducer.SOUND_FIELD
        ? sounds.stream().<Signal.Metered>map(Signal.Speech::new).toList()
        : List.of();
  }

  /** Empty, with the reason in the message, while there is nothing to judge a reading by. */
  Optional<Playing> play(Signal.Metered signal) {
    Coupler chosen = coupler.get();
    if (chosen == null || !loaded) {
      message.error(Messages.of(loaded ? "needCoupler" : "needLast"));
      if (!loaded) {
        load();
      }
      return Optional.empty();
    }
    Worksheet begunOn =
        sheet != null ? sheet : new Worksheet(chosen, level.get(), present.get().orElse(null));
    sheet = begunOn;
    DbFs at = begunOn.levelFor(signal.cell());
    message.clear();
    return Optional.of(new Playing(at, () -> sounded(begunOn, signal, at)));
  }

  StringProperty reading(Signal.Metered signal) {
    return typed.computeIfAbsent(signal.cell(), this::newReading);
  }

  State state(Signal.Metered signal) {
    return sheet == null ? State.UNPLAYED : sheet.state(signal.cell());
  }

  /** Whether something is typed that is no reading. */
  boolean refused(Signal.Metered signal) {
    return !reading(signal).get().isBlank() && !taken.getOrDefault(signal.cell(), false);
  }

  /** What a typed reading would allow, or in a word what it still needs. */
  String outcome(Signal.Metered signal) {
    State state = state(signal);
    if (refused(signal) && state != State.UNPLAYED) {
      return Messages.of("badReading");
    }
    return switch (state) {
      case BLANK -> "";
      case ACCEPTED, MEASURED_TWICE ->
          Optional.ofNullable(sheet).flatMap(one -> highest(one.readings(), signal)).orElse("");
      default -> Messages.of("state." + state);
    };
  }

  /** What is wrong with a cell and what to do about it, if anything is. */
  Optional<String> problem(Signal.Metered signal) {
    State state = state(signal);
    if (refused(signal)) {
      String key = state == State.UNPLAYED ? "needPlaying" : "needGoodReading";
      return Optional.of(Messages.of(key, signal.text(), unit()));
    }
    if (state == State.AWAITS_SECOND || state == State.DISAGREES) {
      return Optional.of(Messages.of("second." + state, signal.text()));
    }
    return Optional.ofNullable(sheet)
        .flatMap(one -> one.doubt(signal.cell()))
        .map(DoubtWords::withRemedy);
  }

  /** What the calibration in use allows. */
  String inUse(Signal.Metered signal) {
    return present
        .get()
        .flatMap(one -> highest(MeterReadings.of(one), signal))
        .orElse(Messages.of("nothing"));
  }

  /** When, in what and by whom the calibration in use was measured, and whether to trust it. */
  Notice.Message status(LocalDate today) {
    if (device.simulated()) {
      return Notice.Message.info(Messages.of("builtIn"));
    }
    Calibration inUse = present.get().orElse(null);
    if (inUse == null) {
      return Notice.Message.info(Messages.of("uncalibrated"));
    }
    String text =
        Messages.of(
            "present", Wording.of(inUse.coupler()), Dates.date(inUse.date()), inUse.measuredBy());
    List<Cell> suspects = Plausibility.suspects(inUse);
    if (!suspects.isEmpty()) {
      return Notice.Message.warning(
          Messages.of("suspect", DoubtWords.of(suspects.get(0)), suspects.size() - 1, text));
    }
    return inUse.overAYearOld(today)
        ? Notice.Message.warning(Messages.of("old", text))
        : Notice.Message.success(text);
  }

  void clear() {
    sheet = null;
    typed.values().forEach(reading -> reading.set(""));
    begun.set(false);
    changed();
    message.clear();
  }

  /** For questioned readings {@code ask} gets the question, and what to run if they are right. */
  void save(LocalDate today, BiConsumer<String, Runnable> ask) {
    Worksheet done = sheet;
    String who = measuredBy.get().strip();
    Optional<String> unreadable =
        signals().filter(this::refused).findFirst().flatMap(this::problem);
    if (coupler.get() == null) {
      message.error(Messages.of("needCoupler"));
    } else if (who.isEmpty()) {
      message.error(Messages.of("needMeasurer"));
    } else if (unreadable.isPresent()) {
      message.error(Messages.of("notSaved", unreadable.get(), 0));
    } else if (done == null) {
      message.error(Messages.of("needReadings"));
    } else {
      done.finish(signals().map(Signal.Metered::cell).toList());
      changed();
      obstacle(done).ifPresentOrElse(message::error, () -> vouch(done, today, who, ask));
    }
  }

  private Optional<String> obstacle(Worksheet done) {
    if (done.readings().cells().isEmpty()) {
      return Optional.of(Messages.of("needReadings"));
    }
    List<Signal.Metered> blocking = signals().filter(one -> state(one).blocksSaving()).toList();
    if (blocking.isEmpty()) {
      return done.whyNotKeepOthers()
          .filter(unused -> keepOthers.get())
          .map(why -> Messages.of("keep." + why));
    }
    return blocking.stream()
        .filter(one -> state(one) != State.NEEDS_SECOND)
        .findFirst()
        .flatMap(this::problem)
        .or(() -> done.doubts().stream().findFirst().map(DoubtWords::withRemedy))
        .map(first -> Messages.of("notSaved", first, blocking.size()));
  }

  private void vouch(
      Worksheet done, LocalDate today, String who, BiConsumer<String, Runnable> ask) {
    Calibration calibration = done.calibration(today, who, keepOthers.get());
    List<Doubt> questioned = done.doubts();
    if (questioned.isEmpty()) {
      store(calibration);
    } else {
      ask.accept(DoubtWords.question(questioned), () -> store(calibration));
    }
  }

  private void sounded(Worksheet begunOn, Signal.Metered signal, DbFs at) {
    if (begunOn.equals(sheet) && begunOn.played(signal.cell(), at)) {
      reading(signal).set("");
      changed();
      message.set(problem(signal).map(Notice.Message::info).orElse(Notice.Message.NONE));
    }
  }

  private void load() {
    background.call(
        () -> clinic.calibration(device, transducer),
        found -> {
          loaded = true;
          present.set(found);
          if (coupler.get() == null) {
            found.map(Calibration::coupler).ifPresent(coupler::set);
          }
        },
        message::error);
  }

  private Stream<Signal.Metered> signals() {
    return Stream.concat(
        Tone.outputsOf(transducer).stream().flatMap(ear -> Tone.of(ear).stream()),
        speech().stream());
  }

  private StringProperty newReading(Cell cell) {
    StringProperty reading = new SimpleStringProperty("");
    reading.addListener(
        (unused, old, now) -> {
          DbSpl shown = TypedNumber.decimal(now, 0, 999.99).map(DbSpl::new).orElse(null);
          taken.put(cell, sheet != null && sheet.enter(cell, shown));
          begun.set(begun.get() || (sheet != null && !now.isBlank()));
          changed();
          message.set(
              Optional.ofNullable(sheet)
                  .flatMap(one -> one.doubt(cell))
                  .map(doubt -> Notice.Message.warning(DoubtWords.withRemedy(doubt)))
                  .orElse(Notice.Message.NONE));
        });
    return reading;
  }

  private void store(Calibration calibration) {
    MeterReadings stored = MeterReadings.of(calibration);
    long blank = signals().filter(one -> highest(stored, one).isEmpty()).count();
    background.run(
        () -> clinic.records().equipment().add(device.uri(), calibration),
        () -> {
          // Left in place, the same readings could be saved again under a later date.
          clear();
          present.set(Optional.of(calibration));
          message.success(Messages.of("saved", blank));
        },
        message::error);
  }

  private static Optional<String> highest(MeterReadings readings, Signal.Metered signal) {
    return signal instanceof Signal.Speech spoken
        ? readings.highest(spoken.sound(), Tone.UNIT_RATE_HZ).map(db -> Messages.of("dbSpl", db))
        : readings.highest(((Tone) signal).cell()).map(db -> Messages.of("dbHl", db));
  }

  private void changed() {
    changes.set(changes.get() + 1);
  }
}

package org.hearken.app.ui.session.recording;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.hearken.app.programme.AidedOrder;
import org.hearken.app.report.Wording;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.LiveRun;
import org.hearken.app.session.TestStatus;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The operator's order for speech sounds from the loudspeaker, and the grid that answers it. */
final class AidedViewModel {

  final List<String> offeredSounds;
  final List<Double> offeredLevelsDbSpl;
  final ObservableSet<String> sounds = FXCollections.observableSet(new HashSet<>());
  final ObservableSet<Double> levelsDbSpl = FXCollections.observableSet(new TreeSet<>());
  final ObjectProperty<Ear> ear = new SimpleObjectProperty<>(Ear.BOTH);
  final ObjectProperty<Boolean> aided;
  final MessageProperty hint = new MessageProperty();

  /** What is saved for the chosen ear, aided or unaided as chosen. */
  final ObjectProperty<@Nullable AidedGrid> grid = new SimpleObjectProperty<>();

  final StringProperty summary = new SimpleStringProperty("");

  private final ClinicSession session;
  private final RunViewModel run;

  AidedViewModel(ClinicSession session, RunViewModel run) {
    this.session = session;
    this.run = run;
    offeredSounds = session.speechSounds();
    offeredLevelsDbSpl = session.protocol().speechLevelsDbSpl().stream().sorted().toList();
    session.protocol().speechSounds().stream().filter(offeredSounds::contains).forEach(sounds::add);
    levelsDbSpl.addAll(offeredLevelsDbSpl);
    Optional<Stimulus.Speech> last = run.last().sound(Stimulus.Speech.class);
    aided = new SimpleObjectProperty<>(last.map(Stimulus.Speech::aided).orElse(wearsAids()));
    last.map(Stimulus.Speech::ear).ifPresent(ear::set);
    Stream.of(ear, aided, run.record, run.active).forEach(each -> each.subscribe(now -> update()));
    Stream.of(ear, aided, sounds, levelsDbSpl).forEach(each -> each.subscribe(run::forgetRefusal));
  }

  /** An implant counts: it too is tested from the loudspeaker. */
  boolean wearsAids() {
    Patient patient = session.record().patient();
    return patient.rightDevice() != HearingDevice.NONE
        || patient.leftDevice() != HearingDevice.NONE;
  }

  /** For a loud level {@code ask} gets the question, and what to run if the answer is yes. */
  void start(BiConsumer<String, Runnable> ask) {
    run.attempt(
        () -> {
          List<String> chosen = offeredSounds.stream().filter(sounds::contains).toList();
          List<DbSpl> levels = levelsDbSpl.stream().map(DbSpl::new).toList();
          if (chosen.isEmpty() || levels.isEmpty()) {
            throw new SoundRefusedException(Messages.of("aided.nothing"));
          }
          DbSpl loudest = levels.get(levels.size() - 1);
          // Nobody is asked to confirm a level that would be refused anyway.
          chosen.forEach(
              sound -> session.check(new Stimulus.Speech(ear.get(), sound, loudest, aided.get())));
          boolean loud = LevelLimits.needsConfirmation(loudest);
          AidedOrder order = new AidedOrder(ear.get(), aided.get(), chosen, levels, loud);
          run.start(
              Mode.AIDED,
              () -> session.startAided(order, run.state.get()),
              loud ? Messages.of("loud.speech", loudest.value()) : null,
              ask);
        });
  }

  /** Those chosen, and any that already has a result. */
  List<String> shownSounds() {
    AidedGrid saved = grid.get();
    return offeredSounds.stream()
        .filter(each -> sounds.contains(each) || (saved != null && saved.sounds().contains(each)))
        .toList();
  }

  List<DbSpl> shownLevels() {
    AidedGrid saved = grid.get();
    return offeredLevelsDbSpl.stream()
        .map(DbSpl::new)
        .filter(
            each ->
                levelsDbSpl.contains(each.value())
                    || (saved != null && saved.levels().contains(each)))
        .toList();
  }

  List<LiveRun> open() {
    TestStatus test = run.test.get();
    return test == null || !test.phase().active() ? List.of() : test.open();
  }

  private void update() {
    AidedGrid saved =
        AidedGrid.of(run.record.get().runs()).stream()
            .filter(each -> each.ear() == ear.get() && each.aided() == aided.get())
            .findFirst()
            .orElse(null);
    grid.set(saved);
    // Half a grid would tell a parent of sounds that have only not had their turn.
    summary.set(
        saved == null || run.active.get()
            ? Messages.of("aided.summary.awaited")
            : String.join("\n\n", Wording.parentSummary(saved)));
    hint.set(instruction());
  }

  private Notice.Message instruction() {
    if (offeredSounds.isEmpty()) {
      return Notice.Message.warning(Messages.of("aided.uncalibrated"));
    }
    return Notice.Message.info(
        Messages.of(
            (ear.get() == Ear.BOTH ? "aided.both." : "aided.one.") + aided.get(),
            Messages.of("side." + ear.get()),
            Messages.of("side." + ear.get().other())));
  }
}

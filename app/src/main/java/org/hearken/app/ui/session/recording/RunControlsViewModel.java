package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.report.Wording;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.RunRequest;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.PatientState;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.Stimulus;

/** The operator's choice of the next sound, and the checks before it plays. */
public final class RunControlsViewModel {
  private static final Texts TEXT = Texts.of(RunControlsViewModel.class);

  final ObjectProperty<Ear> ear = new SimpleObjectProperty<>(Ear.RIGHT);
  final ObjectProperty<Integer> hz;
  final StringProperty level = new SimpleStringProperty("");
  final ObjectProperty<PatientState> state = new SimpleObjectProperty<>(PatientState.AWAKE);
  final List<Integer> frequenciesHz;
  final BooleanProperty running;

  private final ClinicSession session;
  private final RunViewModel run;
  private boolean levelEdited;

  public RunControlsViewModel(ClinicSession session, RunViewModel run) {
    this.session = session;
    this.run = run;
    running = run.active;
    frequenciesHz = session.protocol().frequenciesHz().stream().sorted().toList();
    hz = new SimpleObjectProperty<>(frequenciesHz.contains(1000) ? 1000 : frequenciesHz.get(0));
    ear.addListener((unused, old, now) -> soundChanged());
    hz.addListener((unused, old, now) -> soundChanged());
    run.saved.addListener((unused, old, now) -> suggestLevel());
    level.addListener(
        (unused, old, now) -> {
          levelEdited = true;
          run.forgetRefusal();
        });
    state.addListener(
        (unused, old, now) -> {
          if (running.get()) {
            run.attempt(() -> session.noteState(now));
          }
        });
    suggestLevel();
  }

  /** Steps freely: a level past a limit is refused at the start, and never moved back inside it. */
  void stepLevel(int db) {
    typedLevel().ifPresent(now -> level.set(Integer.toString(now + db)));
  }

  /** For a loud level {@code ask} gets the question, and what to run if the answer is yes. */
  void start(BiConsumer<String, Runnable> ask) {
    run.attempt(
        () -> {
          DbHl chosen =
              new DbHl(
                  typedLevel()
                      .orElseThrow(() -> new SoundRefusedException(TEXT.get("level.unreadable"))));
          // Nobody is asked to confirm a level that would be refused anyway.
          session.protocol().limits().check(chosen, true);
          session.record().session().setup().calibration().toDbFs(ear.get(), hz.get(), chosen);
          boolean loud = LevelLimits.needsConfirmation(chosen);
          RunRequest request =
              new RunRequest(
                  new Stimulus.Tone(
                      ear.get(), session.transducers().get(0), hz.get(), chosen, null),
                  state.get(),
                  loud);
          if (loud) {
            ask.accept(loudQuestion(request), () -> run.attempt(() -> run.start(request)));
          } else {
            run.start(request);
          }
        });
  }

  private static String loudQuestion(RunRequest request) {
    return TEXT.get(
        "loud.text",
        request.level().value(),
        Wording.frequency(request.hz()),
        TEXT.get("loud." + request.ear()),
        LevelLimits.CONFIRM_ABOVE.value());
  }

  /** Whole decibels only: a lenient parser would read "6,5" as 65. */
  private OptionalInt typedLevel() {
    String typed = level.get().strip().replace('−', '-');
    return typed.matches("[-+]?[0-9]{1,6}")
        ? OptionalInt.of(Integer.parseInt(typed))
        : OptionalInt.empty();
  }

  /** A level that the operator set stays, or a change of ear could make it louder unseen. */
  private void soundChanged() {
    run.forgetRefusal();
    if (!levelEdited) {
      suggestLevel();
    }
  }

  private void suggestLevel() {
    level.set(
        Long.toString(
            Math.round(
                session
                    .suggestedLevel(ear.get(), session.transducers().get(0), hz.get())
                    .value())));
    levelEdited = false;
  }
}

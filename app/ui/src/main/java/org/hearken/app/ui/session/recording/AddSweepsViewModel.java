package org.hearken.app.ui.session.recording;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.hearken.app.report.Wording;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.Run;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** Gives more sweeps to the undecided run that is on screen. */
final class AddSweepsViewModel {

  final BooleanProperty offered = new SimpleBooleanProperty();
  final BooleanProperty loading = new SimpleBooleanProperty();

  private final ClinicSession session;
  private final RunViewModel run;
  private final Background database;

  AddSweepsViewModel(ClinicSession session, RunViewModel run, Background database) {
    this.session = session;
    this.run = run;
    this.database = database;
    offered.bind(
        Bindings.createBooleanBinding(
            () -> undecided().isPresent(),
            run.shown,
            run.active,
            run.record,
            run.placement.transducer));
  }

  /** For a loud sound {@code ask} gets the question, and what to run if the answer is yes. */
  void add(BiConsumer<String, Runnable> ask) {
    undecided()
        .ifPresent(
            chosen -> {
              if (LevelLimits.needsConfirmation(chosen.stimulus())) {
                ask.accept(
                    Messages.of("loud.more", Wording.of(chosen.stimulus())),
                    () -> load(chosen, true));
              } else {
                load(chosen, false);
              }
            });
  }

  private void load(Run chosen, boolean loudConfirmed) {
    loading.set(true);
    database.call(
        session.addedSweeps(chosen, run.state.get(), loudConfirmed),
        start -> {
          loading.set(false);
          run.attempt(() -> run.start(run.mode.get(), start));
        },
        problem -> {
          loading.set(false);
          run.report(problem);
        });
  }

  private Optional<Run> undecided() {
    return Optional.ofNullable(run.shown.get())
        .filter(shown -> !run.active.get())
        .map(ShownRun::saved)
        .filter(saved -> session.canAddSweeps(saved) && stillFitted(saved));
  }

  /** A pair of earphones stays where it is. Anything else may have been moved for a later test. */
  private boolean stillFitted(Run saved) {
    Transducer transducer = saved.stimulus().transducer();
    boolean latestTest =
        run.last()
            .any()
            .filter(last -> last.recording().name().equals(saved.recording().name()))
            .isPresent();
    boolean chosen =
        saved.stimulus() instanceof Stimulus.Speech || transducer == run.placement.transducer.get();
    return chosen && (latestTest || (transducer.isEarphone() && !run.placement.oneEarAtATime));
  }
}

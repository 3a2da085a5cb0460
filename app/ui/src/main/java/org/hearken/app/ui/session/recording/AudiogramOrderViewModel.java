package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** The operator's order for an automatic audiogram. It starts as the protocol would have it. */
final class AudiogramOrderViewModel {

  final Placement placement;
  final List<Integer> offeredHz;
  final ObservableSet<Ear> ears = FXCollections.observableSet(new TreeSet<>());
  final ObservableSet<Integer> frequenciesHz = FXCollections.observableSet(new TreeSet<>());
  final ObjectProperty<SearchKind> search;
  final TypedLevel ceiling = new TypedLevel();
  final BooleanProperty masking = new SimpleBooleanProperty();
  final ObjectProperty<List<AudiogramPoint>> planned = new SimpleObjectProperty<>(List.of());
  final MessageProperty hint = new MessageProperty();

  private final ClinicSession session;
  private final RunViewModel run;

  AudiogramOrderViewModel(ClinicSession session, RunViewModel run) {
    this.session = session;
    this.run = run;
    placement = run.placement;
    Protocol protocol = session.protocol();
    offeredHz =
        Stream.concat(protocol.frequenciesHz().stream(), protocol.searchFrequenciesHz().stream())
            .distinct()
            .sorted()
            .toList();
    search = new SimpleObjectProperty<>(protocol.search());
    frequenciesHz.addAll(protocol.searchFrequenciesHz());
    ceiling.set(LevelLimits.CONFIRM_ABOVE);
    ears.addAll(Ear.SIDES);
    ears.addListener((SetChangeListener<Ear>) this::earsChanged);
    frequenciesHz.addListener((InvalidationListener) unused -> changed());
    masking.addListener((unused, was, now) -> changed());
    ceiling.text.addListener((unused, old, now) -> changed());
    placement.canMask.subscribe(can -> masking.set(can));
    placement.transducer.subscribe(
        transducer -> {
          if (oneEar() && ears.size() > 1) {
            // The transducer is still on the ear that it last tested.
            boolean left =
                run.last()
                    .sound(Stimulus.Tone.class)
                    .filter(tone -> tone.transducer() == transducer && tone.ear() == Ear.LEFT)
                    .isPresent();
            ears.remove(left ? Ear.RIGHT : Ear.LEFT);
          }
          changed();
        });
  }

  /** For a loud ceiling {@code ask} gets the question, and what to run if the answer is yes. */
  void start(BiConsumer<String, Runnable> ask) {
    give(ask, order -> session.startThresholds(order, run.state.get()));
    run.followed.set(null);
  }

  /** Checks the order and hands it on. A test in progress has had its question answered. */
  void give(BiConsumer<String, Runnable> ask, Consumer<ThresholdOrder> to) {
    run.attempt(
        () -> {
          if (planned.get().isEmpty()) {
            throw new SoundRefusedException(Messages.of("audiogram.nothing"));
          }
          DbHl loudest = ceiling.required("ceiling");
          // Nobody is asked to confirm a ceiling that would be refused anyway.
          session.protocol().limits().checkEarphone(placement.earphone(), loudest, true);
          boolean loud = LevelLimits.needsConfirmation(loudest);
          ThresholdOrder order =
              new ThresholdOrder(
                  testedEars(),
                  List.copyOf(frequenciesHz),
                  placement.transducer.get(),
                  search.get(),
                  loudest,
                  loud,
                  masking.get());
          String question =
              Messages.of("loud.ceiling", loudest.value(), LevelLimits.CONFIRM_ABOVE.value());
          run.start(
              Mode.AUDIOGRAM,
              () -> to.accept(order),
              loud && !(run.active.get() && run.test.get() != null) ? question : null,
              ask);
        });
  }

  /** A bone vibrator sits behind one ear, and marker wiring has one sound output. */
  private boolean oneEar() {
    return placement.oneEarAtATime || placement.transducer.get() == Transducer.BONE;
  }

  private List<Ear> testedEars() {
    return placement.loudspeaker.get() ? List.of(Ear.BOTH) : List.copyOf(ears);
  }

  private void earsChanged(SetChangeListener.Change<? extends Ear> change) {
    if (change.wasAdded() && oneEar()) {
      ears.remove(change.getElementAdded().other());
    }
    changed();
  }

  private void changed() {
    run.forgetRefusal();
    List<Ear> tested = testedEars();
    Transducer transducer = placement.transducer.get();
    planned.set(
        tested.stream()
            .flatMap(
                ear -> frequenciesHz.stream().map(hz -> new AudiogramPoint(ear, transducer, hz)))
            .toList());
    hint.info(tested.size() == 1 ? placement.instruction(tested.get(0), masking.get()) : "");
  }
}

package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.app.report.Wording;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.RunRequest;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The operator's choice of the next single run, and the checks before it plays. */
final class RunControlsViewModel {

  final Placement placement;
  final ObjectProperty<Ear> ear = new SimpleObjectProperty<>(Ear.RIGHT);
  final ObjectProperty<Integer> hz;
  final TypedLevel level = new TypedLevel();
  final BooleanProperty masking = new SimpleBooleanProperty();
  final TypedLevel masker = new TypedLevel();
  final MessageProperty hint = new MessageProperty();
  final List<Integer> frequenciesHz;

  private final ClinicSession session;
  private final RunViewModel run;
  private boolean levelEdited;
  private boolean maskerEdited;

  RunControlsViewModel(ClinicSession session, RunViewModel run) {
    this.session = session;
    this.run = run;
    placement = run.placement;
    frequenciesHz = session.protocol().frequenciesHz().stream().sorted().toList();
    hz = new SimpleObjectProperty<>(frequenciesHz.contains(1000) ? 1000 : frequenciesHz.get(0));
    run.last().sound(Stimulus.Tone.class).ifPresent(this::goOnFrom);
    placement.canMask.addListener((unused, was, can) -> masking.set(false));
    placement.transducer.addListener((unused, old, now) -> soundChanged());
    ear.addListener((unused, old, now) -> soundChanged());
    hz.addListener((unused, old, now) -> soundChanged());
    run.record.map(record -> record.runs().size()).addListener((unused, old, now) -> runSaved());
    level.text.addListener(
        (unused, old, now) -> {
          levelEdited = true;
          suggestMasker();
        });
    masking.addListener(
        (unused, was, now) -> {
          maskerEdited = false;
          suggestMasker();
        });
    masker.text.addListener(
        (unused, old, now) -> {
          maskerEdited = true;
          advise();
        });
    suggestLevel();
  }

  /** For a loud level {@code ask} gets the question, and what to run if the answer is yes. */
  void start(BiConsumer<String, Runnable> ask) {
    run.attempt(
        () -> {
          DbHl noise = masking.get() ? masker.required("masker") : null;
          Stimulus.Tone tone = tone(level.required("level"), noise);
          // Nobody is asked to confirm a level that would be refused anyway.
          session.check(tone);
          boolean loud = LevelLimits.needsConfirmation(tone);
          RunRequest request = new RunRequest(tone, run.state.get(), loud);
          run.start(Mode.SINGLE, () -> session.start(request), loud ? question(tone) : null, ask);
        });
  }

  private void goOnFrom(Stimulus.Tone last) {
    if (last.ear() != Ear.BOTH) {
      ear.set(last.ear());
    }
    if (frequenciesHz.contains(last.hz())) {
      hz.set(last.hz());
    }
    masking.set(last.masker() != null);
  }

  private static String question(Stimulus.Tone tone) {
    DbHl noise = tone.masker();
    return Messages.of(
        "loud.text",
        tone.level().value(),
        Wording.frequency(tone.hz()),
        Messages.of("ears." + tone.ear()),
        LevelLimits.CONFIRM_ABOVE.value(),
        noise == null ? "" : Messages.of("loud.masker", noise.value()));
  }

  private Stimulus.Tone tone(DbHl at, @Nullable DbHl noise) {
    return new Stimulus.Tone(testedEar(), placement.transducer.get(), hz.get(), at, noise);
  }

  private Ear testedEar() {
    return placement.loudspeaker.get() ? Ear.BOTH : ear.get();
  }

  /** A level that the operator set stays, or a change of ear could make it louder unseen. */
  private void soundChanged() {
    if (levelEdited) {
      suggestMasker();
    } else {
      suggestLevel();
    }
  }

  private void runSaved() {
    // What an automatic test saves must not replace a level that the operator typed.
    if (run.mode.get() == Mode.SINGLE) {
      maskerEdited = false;
      levelEdited = false;
    }
    soundChanged();
  }

  private void suggestLevel() {
    level.set(session.suggestedLevel(testedEar(), placement.transducer.get(), hz.get()));
    levelEdited = false;
    suggestMasker();
  }

  private void suggestMasker() {
    if (!maskerEdited) {
      needed().or(this::usualMasker).ifPresent(masker::set);
      maskerEdited = false;
    }
    advise();
  }

  private Optional<DbHl> needed() {
    return asSet().flatMap(session::suggestedMasker);
  }

  /** With any masker at all, the other ear is covered and hears a tone by bone better. */
  private Optional<Stimulus.Tone> asSet() {
    return level.value().map(at -> tone(at, masking.get() ? LevelLimits.FLOOR : null));
  }

  private Optional<DbHl> usualMasker() {
    return level
        .value()
        .filter(at -> placement.canMask.get())
        .map(at -> Masking.masker(tone(at, null), placement.earphone(), 0))
        .map(noise -> new DbHl(Math.max(0, noise.value())));
  }

  private void advise() {
    run.forgetRefusal();
    String place = placement.instruction(ear.get(), masking.get());
    double given =
        masker.value().filter(noise -> masking.get()).map(DbHl::value).orElse(-Double.MAX_VALUE);
    String other = Messages.of("side." + ear.get().other());
    hint.set(
        asSet()
            .flatMap(session::maskingObstacle)
            .map(obstacle -> Messages.of("cross.cannot", other, obstacle))
            .or(() -> needed().filter(n -> Math.round(n.value()) > given).map(this::crossHearing))
            .map(warning -> Notice.Message.warning((place + " " + warning).strip()))
            .orElse(Notice.Message.info(place)));
  }

  private String crossHearing(DbHl needed) {
    String key = masking.get() ? "weak" : "unmasked";
    return Messages.of("cross." + key, Messages.of("side." + ear.get().other()), needed.value());
  }
}

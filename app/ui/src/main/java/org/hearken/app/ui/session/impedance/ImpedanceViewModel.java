package org.hearken.app.ui.session.impedance;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.acquisition.LinkHealth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.session.SessionException;
import org.hearken.app.session.SimulatedUnit;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Impedances;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The live readings, what to do about them, and going on with them. */
public final class ImpedanceViewModel {

  final ObjectProperty<@Nullable Impedances> readings = new SimpleObjectProperty<>();
  final MessageProperty advice = new MessageProperty();
  final BooleanProperty measuring = new SimpleBooleanProperty();
  final BooleanProperty saving = new SimpleBooleanProperty();

  private final ClinicSession session;
  private final Background database;
  private final Runnable accepted;

  public ImpedanceViewModel(ClinicSession session, Background database, Runnable accepted) {
    this.session = session;
    this.database = database;
    this.accepted = accepted;
  }

  public void measure() {
    try {
      session.booth().measureImpedance();
      measuring.set(true);
      advice.info(Messages.of("advice.waiting"));
    } catch (SessionException | SoundRefusedException e) {
      advice.error(Background.messageOf(e));
    }
  }

  /** Ends the test signal. The readings go with it, so that old ones cannot pass for live. */
  public void stop() {
    if (measuring.get()) {
      session.booth().silence();
      measuring.set(false);
      readings.set(null);
      advice.info(Messages.of("advice.stopped"));
    }
  }

  public void poll() {
    if (!measuring.get()) {
      return;
    }
    ImpedanceStatus status = session.booth().impedance();
    String problem =
        session.booth().link().state() == LinkHealth.State.QUIET
            ? Messages.of("advice.quiet")
            : status.problem();
    readings.set(problem == null ? status.impedances() : null);
    advice.set(problem == null ? adviceOn(status.impedances()) : Notice.Message.warning(problem));
  }

  /**
   * Goes on with the readings now shown. With a poor electrode {@code ask} gets the question, and
   * what to run if the answer is yes.
   */
  public void proceed(BiConsumer<String, Runnable> ask) {
    Impedances now = readings.get();
    if (now == null || saving.get()) {
      return;
    }
    if (now.anyPoor()) {
      ask.accept(
          Messages.of("poor.text", Messages.of("poor." + poorOnes(now))), () -> accept(now, true));
    } else {
      accept(now, false);
    }
  }

  Optional<SimulatedUnit> simulated() {
    return session.booth().simulated();
  }

  private void accept(Impedances impedances, boolean poorConfirmed) {
    saving.set(true);
    database.run(
        () -> session.acceptImpedances(impedances, poorConfirmed),
        () -> {
          saving.set(false);
          accepted.run();
        },
        problem -> {
          saving.set(false);
          stop();
          advice.error(problem);
        });
  }

  static Notice.Message adviceOn(@Nullable Impedances impedances) {
    if (impedances == null) {
      return Notice.Message.info(Messages.of("advice.waiting"));
    }
    if (impedances.anyPoor()) {
      return Notice.Message.warning(
          Messages.of("advice.poor", Messages.of("poor." + poorOnes(impedances))));
    }
    return impedances.activeVerdict() == Impedances.Verdict.GOOD
            && impedances.referenceVerdict() == Impedances.Verdict.GOOD
        ? Notice.Message.success(Messages.of("advice.good"))
        : Notice.Message.info(Messages.of("advice.acceptable"));
  }

  private static String poorOnes(Impedances impedances) {
    if (impedances.activeVerdict() != Impedances.Verdict.POOR) {
      return "reference";
    }
    return impedances.referenceVerdict() == Impedances.Verdict.POOR ? "both" : "active";
  }
}

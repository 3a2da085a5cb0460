package org.hearken.app.ui.session;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.BorderPane;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Overflow;
import org.hearken.app.ui.session.impedance.ImpedanceView;
import org.hearken.app.ui.session.recording.RecordView;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The patient above, the link and the stop button below, and the current step between them. */
final class StepsView extends BorderPane {

  private final Clinic clinic;
  private final SessionViewModel model;
  private final Runnable finish;
  private final Overflow current = new Overflow();
  private final Map<Step, Node> kept = new EnumMap<>(Step.class);

  StepsView(Clinic clinic, SessionViewModel model, Runnable finish) {
    this.clinic = clinic;
    this.model = model;
    this.finish = finish;
    setMinSize(0, 0);
    current.show(new SetupView(model.setup));
    setCenter(current);
    setTop(new SessionHeader(model, clinic.demo(), this::askToFinish));
    disableProperty().bind(model.finishing);
    model.step.addListener((unused, old, step) -> show(step));
    // Coming back from Equipment, there may be a new device or calibration.
    sceneProperty()
        .addListener(
            (unused, old, scene) -> {
              if (scene != null && !model.inProgress()) {
                model.setup.refresh();
              }
            });
  }

  private void show(Step step) {
    SessionViewModel.Connected unit = Objects.requireNonNull(model.connected.get());
    if (getBottom() == null) {
      setBottom(new SessionFooter(model, unit));
    }
    current.show(
        switch (step) {
          case SETUP -> throw new IllegalStateException("A session is set up once");
          case IMPEDANCE ->
              kept.computeIfAbsent(step, unused -> new ImpedanceView(unit.impedance()));
          case RECORD -> kept.computeIfAbsent(step, unused -> recordView(unit));
          case REVIEW -> new ReviewStep(clinic, unit.session().record(), model::recordMore);
        });
  }

  private Node recordView(SessionViewModel.Connected unit) {
    Button review =
        Controls.button(
            "to-review",
            Messages.of("toReview"),
            Feather.ARROW_RIGHT,
            () -> model.goTo(Step.REVIEW));
    review.setContentDisplay(ContentDisplay.RIGHT);
    review.disableProperty().bind(model.reachable.map(steps -> !steps.contains(Step.REVIEW)));
    return new RecordView(unit.record(), review);
  }

  private void askToFinish() {
    if (model.connected.get() == null || model.step.get() == Step.REVIEW) {
      finish.run();
    } else {
      Confirmation.ask(
          this,
          Messages.of("finish.title"),
          Messages.of("finish.text"),
          Messages.of("finish"),
          finish);
    }
  }
}

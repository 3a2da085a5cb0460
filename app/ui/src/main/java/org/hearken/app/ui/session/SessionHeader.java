package org.hearken.app.ui.session;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.Patient;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Who is being tested, and where in the session the operator is. */
final class SessionHeader extends HBox {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

  SessionHeader(SessionViewModel model, boolean demo, Runnable finish) {
    getStyleClass().add("session-header");
    Label simulated = Controls.badge(Messages.of("simulated"), Styles.WARNING);
    simulated.setId("simulated-badge");
    Controls.showWhile(simulated, model.setup.device.map(DeviceChoice::simulated).orElse(demo));
    Label untimed = Controls.badge(Messages.of("untimed.badge"), Styles.WARNING);
    untimed.setId("untimed-badge");
    Controls.showWhile(untimed, model.setup.device.map(DeviceChoice::softwareTimed).orElse(false));
    Button end = Controls.button("finish-session", Messages.of("finish"), Feather.LOG_OUT, finish);
    end.textProperty()
        .bind(model.step.map(step -> Messages.of(step == Step.SETUP ? "cancel" : "finish")));
    getChildren()
        .addAll(identity(model.patient), simulated, untimed, Controls.spacer(), steps(model), end);
  }

  private static VBox identity(Patient patient) {
    Label name = Controls.shortened(patient.displayName(), "patient-name");
    name.setId("session-patient");
    String age = PatientAge.text(patient, LocalDate.now(ZoneId.systemDefault()));
    Label details =
        Controls.shortened(Messages.of("patient", age, patient.recordNumber()), Styles.TEXT_MUTED);
    details.setId("session-patient-details");
    return new VBox(name, details);
  }

  private static HBox steps(SessionViewModel model) {
    HBox bar = new HBox();
    bar.getStyleClass().add("step-bar");
    bar.setMinWidth(USE_PREF_SIZE);
    for (Step step : Step.values()) {
      if (step != Step.SETUP) {
        bar.getChildren().add(new FontIcon(Feather.CHEVRON_RIGHT));
      }
      bar.getChildren().add(stepButton(model, step, (bar.getChildren().size() + 2) / 2));
    }
    return bar;
  }

  private static Button stepButton(SessionViewModel model, Step step, int number) {
    String name = Messages.of("step." + step);
    Button button = new Button(name, Controls.label(Messages.of("step.number", number), "number"));
    button.setId("step-" + step.name().toLowerCase(Locale.ROOT));
    button.setOnAction(event -> model.goTo(step));
    button.disableProperty().bind(model.reachable.map(steps -> !steps.contains(step)));
    model.step.subscribe(
        now -> {
          button.pseudoClassStateChanged(CURRENT, now == step);
          button.setFocusTraversable(now != step);
          button.setAccessibleText(Messages.of(now == step ? "step.current" : "step.other", name));
        });
    return button;
  }
}

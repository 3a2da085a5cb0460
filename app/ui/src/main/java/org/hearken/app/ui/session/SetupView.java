package org.hearken.app.ui.session;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.VBox;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.report.Wording;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.stimulus.Transducer;
import org.kordamp.ikonli.feather.Feather;

/** The Set up step. */
final class SetupView extends VBox {
  private static final Texts TEXT = Texts.of(SetupView.class);

  private boolean wasUsable;

  SetupView(SetupViewModel model) {
    getStyleClass().add("step");
    Button connect =
        Controls.primary(
            "connect",
            TEXT.get("connect"),
            Feather.WIFI,
            () -> model.connect(this::warnOfSoftwareTiming));
    connect.getStyleClass().add("next");
    connect.disableProperty().bind(model.calibrated.not().or(model.connecting));
    // Only once it is first usable: later the operator may be stepping through the transducers.
    model.calibrated.subscribe(
        usable -> {
          if (usable && !wasUsable) {
            wasUsable = true;
            InitialFocus.give(connect);
          }
        });
    model.connecting.addListener((unused, was, connecting) -> InitialFocus.give(connect));
    Label waiting = Controls.label(TEXT.get("connecting"), Styles.TEXT_MUTED);
    ProgressIndicator progress = new ProgressIndicator();
    progress.setPrefSize(18, 18);
    waiting.setGraphic(progress);
    Controls.showWhile(waiting, model.connecting);
    Notice problem = Notice.following(model.problem);
    problem.setId("setup-problem");

    VBox form =
        Controls.card(
            Controls.label(TEXT.get("setup.title"), Styles.TITLE_3),
            Controls.wrapped(TEXT.get("setup.advice"), Styles.TEXT_MUTED),
            choices(model),
            problem,
            Controls.row(waiting, Controls.spacer(), connect));
    form.getStyleClass().add("setup-form");
    setAlignment(Pos.CENTER);
    getChildren().add(form);
  }

  private void warnOfSoftwareTiming(Runnable accepted) {
    Confirmation.ask(
        this,
        TEXT.get("untimed.title"),
        TEXT.get("untimed.text"),
        TEXT.get("untimed.go"),
        accepted);
  }

  private static VBox choices(SetupViewModel model) {
    ComboBox<DeviceChoice> device =
        Controls.choice("device", List.of(), model.device, DeviceChoice::name);
    device.setItems(model.devices);
    device.setPromptText(TEXT.get("setup.device.none"));
    Label notOffered = Controls.wrapped("", "caption");
    notOffered.setId("not-offered");
    notOffered.textProperty().bind(model.notOffered);
    Controls.showWhile(notOffered, model.notOffered.isNotEmpty());
    VBox devices = Controls.field(TEXT.get("setup.device"), device);
    devices.getChildren().add(notOffered);
    Label summary = Controls.wrapped("", "caption");
    summary.textProperty().bind(model.protocol.map(SetupView::summary));
    VBox protocol =
        Controls.field(
            TEXT.get("setup.protocol"),
            Controls.choice("protocol", model.protocols, model.protocol, Protocol::name));
    Label age = Controls.wrapped(model.age(), "caption");
    age.setId("setup-age");
    protocol.getChildren().addAll(age, summary);
    VBox transducer =
        Controls.field(
            TEXT.get("setup.transducer"),
            Controls.choice(
                "transducer", List.of(Transducer.values()), model.transducer, Wording::of));
    transducer.getChildren().add(Controls.wrapped(TEXT.get("setup.transducer.use"), "caption"));
    Notice calibration = Notice.following(model.calibration);
    calibration.setId("calibration-state");
    VBox choices = new VBox(14, protocol, devices, transducer, calibration);
    choices.disableProperty().bind(model.connecting.or(model.resuming));
    return choices;
  }

  private static String summary(Protocol protocol) {
    double ceilingDb = protocol.limits().ceiling().value();
    double insertsDb = protocol.limits().earphoneCeiling(Transducer.INSERT).value();
    return TEXT.get(
        insertsDb < ceilingDb ? "setup.protocol.summary.inserts" : "setup.protocol.summary",
        protocol.frequenciesHz().stream().map(Wording::frequency).collect(Collectors.joining(", ")),
        protocol.analysis().maxSweeps(),
        ceilingDb,
        insertsDb);
  }
}

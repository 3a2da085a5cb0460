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
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The Set up step. */
final class SetupView extends VBox {

  private boolean wasUsable;

  SetupView(SetupViewModel model) {
    getStyleClass().add("step");
    Button connect =
        Controls.primary(
            "connect",
            Messages.of("connect"),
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
    Label waiting = Controls.label(Messages.of("connecting"), Styles.TEXT_MUTED);
    ProgressIndicator progress = new ProgressIndicator();
    progress.setPrefSize(18, 18);
    waiting.setGraphic(progress);
    Controls.showWhile(waiting, model.connecting);
    Notice problem = Notice.following("setup-problem", model.problem);

    VBox form =
        Controls.card(
            Controls.label(Messages.of("setup.title"), Styles.TITLE_3),
            Controls.wrapped(Messages.of("setup.advice"), Styles.TEXT_MUTED),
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
        Messages.of("untimed.title"),
        Messages.of("untimed.text"),
        Messages.of("untimed.go"),
        accepted);
  }

  private static VBox choices(SetupViewModel model) {
    ComboBox<DeviceChoice> device =
        Controls.choice("device", List.of(), model.device, DeviceChoice::name);
    device.setItems(model.devices);
    device.setPromptText(Messages.of("setup.device.none"));
    Label notOffered = Controls.wrapped("", "caption");
    notOffered.setId("not-offered");
    notOffered.textProperty().bind(model.notOffered);
    Controls.showWhile(notOffered, model.notOffered.isNotEmpty());
    VBox devices = Controls.field(Messages.of("setup.device"), device);
    devices.getChildren().add(notOffered);
    Label summary = Controls.wrapped("", "caption");
    summary.textProperty().bind(model.protocol.map(SetupView::summary));
    VBox protocol =
        Controls.field(
            Messages.of("setup.protocol"),
            Controls.choice("protocol", model.protocols, model.protocol, Protocol::name));
    Label age = Controls.wrapped(model.age(), "caption");
    age.setId("setup-age");
    protocol.getChildren().addAll(age, summary);
    VBox transducer =
        Controls.field(
            Messages.of("setup.transducer"),
            Controls.choice(
                "transducer", List.of(Transducer.values()), model.transducer, Wording::of));
    transducer.getChildren().add(Controls.wrapped(Messages.of("setup.transducer.use"), "caption"));
    Notice calibration = Notice.following("calibration-state", model.calibration);
    VBox choices = new VBox(14, protocol, devices, transducer, calibration);
    choices.disableProperty().bind(model.connecting.or(model.resuming));
    return choices;
  }

  private static String summary(Protocol protocol) {
    double ceilingDb = protocol.limits().ceiling().value();
    double insertsDb = protocol.limits().earphoneCeiling(Transducer.INSERT).value();
    return Messages.of(
        insertsDb < ceilingDb ? "setup.protocol.summary.inserts" : "setup.protocol.summary",
        protocol.frequenciesHz().stream().map(Wording::frequency).collect(Collectors.joining(", ")),
        protocol.analysis().maxSweeps(),
        ceilingDb,
        insertsDb);
  }
}

package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.kordamp.ikonli.feather.Feather;

/** One device's calibration: what is in use, and the form for measuring a new one. */
final class CalibrationView extends VBox {
  private final CalibrationViewModel model;
  private final TonePlayer player;

  CalibrationView(CalibrationViewModel model, TonePlayer player) {
    this.model = model;
    this.player = player;
    setId("calibration");
    getStyleClass().add("panel");
    Label present = Controls.wrapped("", Styles.TEXT_MUTED);
    present.setId("present-calibration");
    present.textProperty().bind(model.present.map(CalibrationView::describe));
    VBox coupler = Controls.field(TEXT.get("coupler"), couplerChoice());
    VBox form =
        new VBox(
            10, Controls.label(TEXT.get("calibrationOf", model.device.name()), Styles.TITLE_4));
    CalibrationGrid grid = new CalibrationGrid(model, player, this::play);
    ScrollPane scroll = new ScrollPane(form);
    scroll.setFitToWidth(true);
    setVgrow(scroll, Priority.ALWAYS);
    getChildren().add(scroll);
    if (model.device.simulated()) {
      coupler.setMaxWidth(420);
      form.getChildren().addAll(Notice.of(Notice.Kind.INFO, TEXT.get("builtIn")), coupler, grid);
    } else {
      form.getChildren()
          .addAll(
              present,
              Controls.row(
                  coupler,
                  Controls.field(
                      TEXT.get("measuredBy"), Controls.textField("measured-by", model.measuredBy)),
                  Controls.field(TEXT.get("level"), levelChoice())),
              Notice.of(Notice.Kind.WARNING, TEXT.get("nobodyWearing")),
              grid);
      getChildren()
          .addAll(Notice.following(player.message), Notice.following(model.message), buttons());
    }
  }

  private Node couplerChoice() {
    List<Coupler> couplers = List.of(Coupler.values());
    ComboBox<Coupler> choice =
        Controls.choice(
            "coupler",
            couplers,
            model.coupler,
            coupler ->
                TEXT.get("couplerName", Wording.of(coupler.transducer()), Wording.of(coupler)));
    choice.setPromptText(TEXT.get("choose"));
    return choice;
  }

  private Node levelChoice() {
    Node choice =
        Controls.choice(
            "tone-level",
            CalibrationViewModel.LEVELS,
            model.level,
            level -> TEXT.get("dbFs", level.value()));
    choice.disableProperty().bind(model.levelFixed);
    return choice;
  }

  private Node buttons() {
    Button stop =
        Controls.button("stop-tone", TEXT.get("stopSound"), Feather.VOLUME_X, player::stop);
    stop.getStyleClass().add(Styles.DANGER);
    Controls.showWhile(stop, player.playing.isNotNull());
    return Controls.row(
        stop,
        Controls.spacer(),
        Controls.button(
            "clear-readings",
            TEXT.get("clear"),
            Feather.ROTATE_CCW,
            () ->
                Confirmation.ask(
                    this,
                    TEXT.get("clearTitle"),
                    TEXT.get("clearText"),
                    TEXT.get("clear"),
                    this::clear)),
        Controls.primary("save-calibration", TEXT.get("save"), Feather.CHECK, this::save));
  }

  private void play(Tone tone) {
    Runnable play =
        () -> {
          model.levelFixed.set(true);
          model.message.set(Notice.Message.NONE);
          player.play(model.device, tone, model.level.get());
        };
    if (player.needsConfirmation()) {
      Confirmation.ask(
          this, TEXT.get("wearTitle"), TEXT.get("wearText"), TEXT.get("wearConfirm"), play);
    } else {
      play.run();
    }
  }

  private void clear() {
    player.stop();
    model.clear();
  }

  private void save() {
    player.stop();
    model.save(LocalDate.now(ZoneId.systemDefault()));
  }

  private static String describe(List<Calibration> present) {
    if (present.isEmpty()) {
      return TEXT.get("uncalibrated");
    }
    return present.stream()
        .map(
            one ->
                TEXT.get(
                    "present",
                    Wording.of(one.coupler()),
                    Texts.date(one.date()),
                    one.measuredBy(),
                    one.readings().size()))
        .collect(Collectors.joining("\n"));
  }
}

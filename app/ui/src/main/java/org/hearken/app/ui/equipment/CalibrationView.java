package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.acquisition.Wiring;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** One transducer's calibration: what is in use, and the form for measuring a new one. */
final class CalibrationView extends VBox {
  private static final FileDialogs WAV = new FileDialogs("WAV", "wav");

  private final CalibrationViewModel model;
  private final SoundsViewModel sounds;
  private final TonePlayer player;
  private final HBox grids = new HBox(8);

  /** Held here, since the list of sounds outlives this view and must not keep it. */
  private final InvalidationListener soundsChanged = unused -> fillGrids();

  CalibrationView(CalibrationViewModel model, SoundsViewModel sounds, TonePlayer player) {
    super(10);
    this.model = model;
    this.sounds = sounds;
    this.player = player;
    setId("calibration");
    Notice present =
        Notice.following(Bindings.createObjectBinding(() -> model.status(today()), model.present));
    present.setId("present-calibration");
    VBox form = new VBox(10, present);
    if (!model.device.simulated()) {
      form.getChildren()
          .addAll(
              Controls.row(
                  Controls.field(Messages.of("coupler"), couplerChoice()),
                  Controls.field(
                      Messages.of("measuredBy"),
                      Controls.textField("measured-by", model.measuredBy)),
                  Controls.field(Messages.of("level"), levelChoice())),
              Controls.wrapped(Messages.of("method." + model.transducer)));
    }
    if (model.transducer == Transducer.SOUND_FIELD) {
      form.getChildren().add(Notice.following(sounds.damaged));
    }
    if (model.device.wiring() == Wiring.MARKER) {
      form.getChildren().add(Controls.wrapped(Messages.of("markerMethod")));
    }
    String output = model.device.soundOutput().map(DeviceWords::output).orElse(null);
    if (output != null) {
      Notice volume = Notice.of(Notice.Kind.WARNING, Messages.of("oneVolume", output));
      volume.setId("one-volume");
      form.getChildren().add(1, volume);
    }
    form.getChildren().add(grids);
    fillGrids();
    sounds.all.addListener(new WeakInvalidationListener(soundsChanged));
    ScrollPane scroll = new ScrollPane(form);
    scroll.setFitToWidth(true);
    scroll.setPrefSize(0, 0);
    setVgrow(scroll, Priority.ALWAYS);
    getChildren().addAll(scroll, Notice.following(sounds.message));
    if (!model.device.simulated()) {
      Notice sound = Notice.following("player-message", player.message);
      Notice readings = Notice.following("calibration-message", model.message);
      getChildren().addAll(sound, readings, buttons());
    }
  }

  private void fillGrids() {
    grids.getChildren().clear();
    for (Ear ear : Tone.outputsOf(model.transducer)) {
      String side = ear.name().toLowerCase(Locale.ROOT);
      Label heading = Controls.label(Messages.of("ear." + ear), Styles.TEXT_BOLD, side + "-ear");
      CalibrationGrid grid = new CalibrationGrid(heading, 52, model, player, this::play);
      Tone.of(ear)
          .forEach(
              tone -> grid.addSignal(tone, Wording.frequency(tone.hz()), side + "-" + tone.hz()));
      grids.getChildren().add(grid);
    }
    if (model.transducer == Transducer.SOUND_FIELD) {
      grids.getChildren().add(speechGrid());
    }
  }

  private Node speechGrid() {
    Label heading = Controls.label(Messages.of("speechSounds"), Styles.TEXT_BOLD);
    CalibrationGrid grid = new CalibrationGrid(heading, 68, model, player, this::play);
    for (int i = 0; i < sounds.all.size(); i++) {
      SpeechSound sound = sounds.all.get(i);
      int row = grid.addSignal(new Signal.Speech(sound), sound.name(), "speech-" + i);
      if (!sound.synthetic()) {
        Button remove =
            Controls.button("remove-speech-" + i, "", Feather.TRASH_2, () -> remove(sound));
        remove.setAccessibleText(Messages.of("removeSound", sound.name()));
        remove.setTooltip(new Tooltip(remove.getAccessibleText()));
        grid.add(remove, model.device.simulated() ? 2 : 5, row);
      }
    }
    Button add =
        Controls.button("import-sound", Messages.of("importSound"), Feather.PLUS, this::add);
    grid.add(
        new VBox(4, add, Controls.label(Messages.of("synthetic"), "caption")),
        0,
        grid.getRowCount(),
        GridPane.REMAINING,
        1);
    return grid;
  }

  private Node couplerChoice() {
    ComboBox<Coupler> choice =
        Controls.choice("coupler", model.couplers, model.coupler, Wording::of);
    choice.setPromptText(Messages.of("choose"));
    choice.disableProperty().bind(model.begun);
    return choice;
  }

  private Node levelChoice() {
    Node choice =
        Controls.choice(
            "tone-level",
            CalibrationViewModel.LEVELS,
            model.level,
            level -> Messages.of("dbFs", Math.abs(level.value())));
    choice.disableProperty().bind(model.begun.or(player.playing.isNotNull()));
    return choice;
  }

  private Node buttons() {
    Button stop =
        Controls.button("stop-tone", Messages.of("stopSound"), Feather.VOLUME_X, player::stop);
    stop.getStyleClass().add(Styles.DANGER);
    Controls.showWhile(stop, player.playing.isNotNull());
    CheckBox keep = Controls.tick("keep-readings", Messages.of("keepOthers"), model.keepOthers);
    Controls.showWhile(keep, model.present.map(Optional::isPresent));
    return Controls.row(
        stop,
        Controls.spacer(),
        keep,
        Controls.button(
            "clear-readings",
            Messages.of("clear"),
            Feather.ROTATE_CCW,
            () ->
                Confirmation.ask(
                    this,
                    Messages.of("clearTitle"),
                    Messages.of("clearText"),
                    Messages.of("clear"),
                    this::clear)),
        Controls.primary("save-calibration", Messages.of("save"), Feather.CHECK, this::save));
  }

  private void play(Signal.Metered signal) {
    sounds.message.set(Notice.Message.NONE);
    model.play(signal).ifPresent(playing -> play(signal, playing));
  }

  private void play(Signal signal, CalibrationViewModel.Playing playing) {
    Runnable play = () -> player.play(model.device, signal, playing.level(), playing.sounded());
    if (player.needsConfirmation()) {
      String kind = model.transducer == Transducer.SOUND_FIELD ? "room" : "wear";
      Confirmation.ask(
          this,
          Messages.of(kind + "Title"),
          Messages.of(kind + "Text"),
          Messages.of(kind + "Confirm"),
          play);
    } else {
      play.run();
    }
  }

  private void add() {
    // Esc cannot reach the window while the desktop's dialog is open.
    player.stop();
    WAV.open(this, Messages.of("importTitle")).ifPresent(sounds::add);
  }

  private void remove(SpeechSound sound) {
    player.stop();
    Confirmation.ask(
        this,
        Messages.of("removeTitle", sound.name()),
        Messages.of("removeSoundText"),
        Messages.of("remove"),
        () -> sounds.remove(sound));
  }

  private void clear() {
    player.stop();
    model.clear();
  }

  private void save() {
    player.stop();
    sounds.message.set(Notice.Message.NONE);
    model.save(
        today(),
        (question, yes) ->
            Confirmation.ask(
                this, Messages.of("questionTitle"), question, Messages.of("questionConfirm"), yes));
  }

  private static LocalDate today() {
    return LocalDate.now(ZoneId.systemDefault());
  }
}

package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.Ear;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row for each frequency, with both ears side by side. Tab goes down one ear, then the other. */
final class CalibrationGrid extends GridPane {
  private static final double[] EAR_COLUMN_WIDTHS = {84, 72, 92, 116};

  private final CalibrationViewModel model;
  private final TonePlayer player;
  private final Consumer<Tone> play;

  CalibrationGrid(CalibrationViewModel model, TonePlayer player, Consumer<Tone> play) {
    this.model = model;
    this.player = player;
    this.play = play;
    getStyleClass().add("calibration-grid");
    getColumnConstraints().add(new ColumnConstraints(64));
    for (int row = 0; row < Tone.FREQUENCIES_HZ.size(); row++) {
      add(
          Controls.label(Wording.frequency(Tone.FREQUENCIES_HZ.get(row)), Styles.TEXT_BOLD),
          0,
          row + 2);
    }
    addEar(Ear.RIGHT, 1, "right-ear");
    addEar(Ear.LEFT, 1 + EAR_COLUMN_WIDTHS.length, "left-ear");
  }

  private void addEar(Ear ear, int column, String style) {
    for (double width : EAR_COLUMN_WIDTHS) {
      getColumnConstraints().add(new ColumnConstraints(width));
    }
    add(Controls.label(TEXT.get("ear." + ear), Styles.TEXT_BOLD, style), column, 0, 2, 1);
    add(Controls.label(TEXT.get("highestNow"), "caption"), column, 1);
    if (!model.device.simulated()) {
      add(Controls.label(TEXT.get("meter"), "caption"), column + 2, 1);
      add(Controls.label(TEXT.get("highestNew"), "caption"), column + 3, 1);
    }
    for (int row = 0; row < Tone.FREQUENCIES_HZ.size(); row++) {
      Tone tone = new Tone(ear, Tone.FREQUENCIES_HZ.get(row));
      add(following(() -> model.inUse(tone), tone), column, row + 2);
      if (!model.device.simulated()) {
        TextField reading = Controls.textField(id("reading", tone), model.reading(tone));
        reading.setAccessibleText(TEXT.get("readingFor", tone.text()));
        add(playButton(tone), column + 1, row + 2);
        add(reading, column + 2, row + 2);
        Label outcome = following(() -> model.outcome(tone), tone);
        outcome
            .textProperty()
            .addListener(
                (unused, old, now) ->
                    outcome.pseudoClassStateChanged(Styles.STATE_DANGER, model.refused(tone)));
        outcome.pseudoClassStateChanged(Styles.STATE_DANGER, model.refused(tone));
        reading.accessibleHelpProperty().bind(outcome.textProperty());
        add(outcome, column + 3, row + 2);
      }
    }
  }

  private Label following(Callable<String> text, Tone tone) {
    Label label = new Label();
    label
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                text, model.reading(tone), model.coupler, model.level, model.present));
    return label;
  }

  private Button playButton(Tone tone) {
    FontIcon icon = new FontIcon();
    Button button = new Button("", icon);
    button.setId(id("play", tone));
    button.setMaxWidth(Double.MAX_VALUE);
    var sounding = player.playing.isEqualTo(tone);
    button
        .textProperty()
        .bind(Bindings.when(sounding).then(TEXT.get("stop")).otherwise(TEXT.get("play")));
    button.accessibleTextProperty().bind(button.textProperty().concat(" " + tone.text()));
    icon.iconCodeProperty()
        .bind(Bindings.when(sounding).then(Feather.SQUARE).otherwise(Feather.PLAY));
    button.setOnAction(
        event -> {
          if (sounding.get()) {
            player.stop();
          } else {
            play.accept(tone);
          }
        });
    return button;
  }

  private static String id(String kind, Tone tone) {
    return kind + "-" + tone.ear().name().toLowerCase(Locale.ROOT) + "-" + tone.hz();
  }
}

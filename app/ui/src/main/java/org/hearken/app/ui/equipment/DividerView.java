package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The form that fits a device's impedance divider from two known resistors. */
final class DividerView extends VBox {
  DividerView(DividerViewModel model, TonePlayer player) {
    super(10);
    setId("divider");
    getChildren().add(Notice.following(model.status));
    if (model.device.simulated()) {
      return;
    }
    GridPane grid = new GridPane();
    grid.getStyleClass().add("calibration-grid");
    for (double width : new double[] {84, 92, 100, 120}) {
      grid.getColumnConstraints().add(new ColumnConstraints(width));
    }
    grid.add(Controls.label(Messages.of("kOhm"), "caption"), 1, 0);
    grid.add(Controls.label(Messages.of("gain"), "caption"), 3, 0);
    for (DividerViewModel.Resistor resistor : model.resistors) {
      Signal drive = model.drive(resistor);
      TextField kOhm = Controls.textField("resistor-" + resistor.number(), resistor.kOhm());
      kOhm.setAccessibleText(drive.text() + ", " + Messages.of("kOhm"));
      Label gain = new Label();
      gain.setId("gain-" + resistor.number());
      gain.textProperty()
          .bind(
              resistor
                  .gain()
                  .map(
                      found ->
                          found
                              .map(one -> Messages.of("gainOf", one))
                              .orElse(Messages.of("nothing"))));
      grid.addRow(
          resistor.number(),
          Controls.label(drive.text(), Styles.TEXT_BOLD),
          kOhm,
          new PlayButton(
              "measure-" + resistor.number(),
              Messages.of("measure"),
              drive,
              player,
              signal -> {
                model.forget(resistor);
                player.measure(model.device, signal);
              }),
          gain);
    }
    getChildren()
        .addAll(
            Controls.wrapped(Messages.of("dividerMethod")),
            grid,
            Controls.spacer(),
            Notice.following(player.message),
            Notice.following(model.message),
            Controls.row(
                Controls.spacer(),
                Controls.primary(
                    "save-divider", Messages.of("saveDivider"), Feather.CHECK, model::save)));
  }
}
